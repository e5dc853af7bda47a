//! The tests of `examples/outline.rs`.

use pretty_assertions::assert_eq;

fn outline(text: &str) -> Result<String, String> {
    super::outline("A.spvm", text).map(|class| class.to_string())
}

#[test]
fn outlines_the_sample() {
    let expected = "\
class Shop::Inventory extends Shop::Base
  use Fn
  use Shop::Item
  has items : Shop::Item[]
  has length : int
  has discount : double
  static method new : Shop::Inventory ($capacity : int, $options : object[])
  method add : void ($name : string, $cents : long)
  method total : long ()
  private static method usage : string ()
  native static method checksum : int ($bytes : byte[], $seed : int*)";
    assert_eq!(outline(include_str!("../../examples/Shop/Inventory.spvm")).unwrap(), expected);
}

#[test]
fn reads_accessors_and_a_class_without_a_body() {
    let source = "class { has n : virtual int get { 1; } set { {} }; }";
    assert_eq!(outline(source).unwrap(), "class (anonymous)\n  has n : int");
    assert_eq!(outline("class A extends B;").unwrap(), "class A extends B");
}

#[test]
fn an_error_shows_its_line() {
    let expected = "\
error: expected a type, found `3`
 --> A.spvm:2:11
  |
2 |   has x : 3;
  |           ^";
    assert_eq!(outline("class A {\n  has x : 3;\n}").unwrap_err(), expected);
}

#[test]
fn errors_say_what_is_wrong_and_where() {
    let method = |parameters| format!("class A {{ method f : int ({parameters}); }}");
    for (source, message, place) in [
        ("".into(), "expected `class`, found the end of input", "1:1"),
        ("class A B".into(), "expected `{` or `;`, found `B`", "1:9"),
        ("class A { my }".into(), "expected a member of the class, found `my`", "1:11"),
        ("class A { INIT {\n{}\n".into(), "expected `}`, found the end of input", "2:3"),
        ("class A { 0x }".into(), "this hexadecimal number has no digits", "1:11"),
        (method("$a : int foo"), "expected `,` or `)`, found `foo`", "1:36"),
        (method("$a : int, $a : int"), "`$a` is declared twice", "1:37"),
    ] {
        let error = outline(&source).unwrap_err();
        assert!(error.contains(message) && error.contains(&format!("A.spvm:{place}\n")), "{error}");
    }
}
