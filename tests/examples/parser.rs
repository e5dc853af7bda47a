//! The tests of `examples/parser`.

use pretty_assertions::assert_eq;

fn tree(text: &str) -> Result<String, String> {
    super::tree_of("A.spvm", text.as_bytes())
}

/// The tree of one expression, with parentheses for the indentation.
fn shape(expression: &str) -> String {
    let tree = tree(&format!("{expression};")).unwrap();
    let lines = Vec::from_iter(tree.lines().skip(2));
    let depth = |line: &str| (line.len() - line.trim_start().len()) / 2;
    let shaped = lines.windows(2).map(|pair| match depth(pair[0]).checked_sub(depth(pair[1])) {
        None => format!("{}(", pair[0].trim()),
        Some(closed) => format!("{}{} ", pair[0].trim(), ")".repeat(closed)),
    });
    String::from_iter(shaped).trim_end().into()
}

#[test]
fn prints_a_tree() {
    let expected = r#"Script
  Output
    say
    Sum "Hi, " . $name . ""
    ;
"#;
    assert_eq!(tree(r#"say "Hi, $name";"#).unwrap(), expected);
    assert!(tree(include_str!("../../examples/Shop/Inventory.spvm")).unwrap().starts_with("Class"));
}

#[test]
fn operators_bind_as_for_the_compiler() {
    for (expression, expected) in [
        ("1 + 2 * 3 - 4", "Sum(1 + Product 2 * 3 - 4)"),
        ("$a = $b = 1", "Assignment($a = Assignment $b = 1)"),
        ("-$a->b++", "Prefix(- PostIncrement(Chain($a Arrow -> b) ++))"),
        ("$a ? 1 : $b ? 2 : 3", "Conditional($a Then ? 1 : Conditional($b Then ? 2 : 3))"),
        ("&f & &g", "BitAnd(Call & f & Call & g)"),
        ("caller - 1", "Sum caller - 1"),
        ("{} . 1", "Sum(Hash { } . 1)"),
    ] {
        assert_eq!(shape(expression), expected);
    }
}

#[test]
fn takes_the_rarer_forms() {
    for source in [
        "",
        "class { has n : virtual int get { 1; } set : void ($n : int) {}; private enum { a = 1, B, } }",
        "class A extends B : public;",
        "{ { 1; } } { {1} }->[0]; switch (1) { case 1: case 2: { break; } default: }",
        "[has a : int = 1, $b : A] method : element[] ($c : mutable string|A of B[], $d : object...) {};",
        "(1, if (2) {}, 3); die A; die A->b; die A 1; die 1, 2; new A[][1]; $f->(int)->(1);",
        "for my $x (@{$a}) {} if (require A) {} else {} scalar @$a; $$r = caller 1; $a isa A < 1;",
    ] {
        assert_eq!(tree(source).err(), None);
    }
}

#[test]
fn a_missing_semicolon_is_shown_on_both_lines() {
    let expected = "\
error: expected an operator or `;`, found `say`
 --> A.spvm:2:1
  |
2 | say $x;
  | ^^^
  |
 ::: A.spvm:1:10
  |
1 | my $x = 1
  |          - the token before it ends here";
    assert_eq!(tree("my $x = 1\nsay $x;").unwrap_err(), expected);
}

#[test]
fn errors_say_what_is_wrong_and_where() {
    for (source, message, place) in [
        ("class A { use B; use 5; }", "expected a type, found `5`", "1:22"),
        ("&f(1, 2, ;);", "expected an expression or `)`, found `;`", "1:10"),
        ("class A { my }", "expected a member of the class or `}`, found `my`", "1:11"),
        ("class A {} 1", "expected the end of input, found `1`", "1:12"),
        ("if (1) {\n\n", "expected a statement or `}`, found the end of input", "1:9"),
        ("1 == 2 == 3;", "`==` cannot follow another operator of its kind", "1:8"),
        ("$a->{my $b};", "found `$b`", "1:9"),
        ("$a &f;", "found `&`", "1:4"),
        ("my $@;", "the exception variable cannot stand here", "1:4"),
        ("0x;", "error[missing-digits]: this hexadecimal number has no digits", "1:1"),
    ] {
        let error = tree(source).unwrap_err();
        assert!(error.contains(message) && error.contains(&format!("A.spvm:{place}\n")), "{error}");
    }
}

/// The line of each error.
fn error_lines(source: &str) -> Vec<u32> {
    let shown = tree(source).unwrap_err();
    let places = shown.lines().filter_map(|line| line.trim().strip_prefix("--> A.spvm:"));
    places.map(|place| place.split(':').next().unwrap().parse().unwrap()).collect()
}

#[test]
fn errors_are_all_reported_and_a_slip_gives_only_one() {
    for (source, lines) in [
        ("$a = = 1;\n2;\n$b = 1 + ;\nmy my $c;", &[1, 3, 4][..]),
        ("class A {\nhas a int;\nmethod b : int () {\n1 1;\n2;\n3 3;\n}\nuse 5;\n}", &[2, 4, 6, 8]),
        ("if (1 +) {\n1;\n}\nelse {\n2;\n}\n3 3;", &[1, 7]),
        ("if (1) {\n1 1;\n}\nelsif (2 2) {\n}\nelse {\n}\n3 3;", &[2, 4, 8]),
        ("for (my my $i = 0; 1; 2) {\n1;\n}\n2 2;", &[1, 4]),
        ("&f(1;\n2;\n$a = = {1}->{a};\n3;", &[1, 3]),
        ("{\n1 +\n}\n2 2;", &[3, 4]),
        ("class A {\nmethod a : int () {\nif (1) {\n}\nmethod b : int () {}\nuse B;\n}", &[5]),
        ("class A {\nmethod a : int () {\n1;}\n2;\n3;\n}\n}", &[4]),
        ("if (1) {\n1 1;\nif (2) {\n2;", &[2, 4]),
        ("0x;\n1;\n08;", &[1, 3]),
        ("1 1;\n0x + 1;\n2 2;\n08;", &[1, 2, 3, 4]),
        ("class A {\nmethod a : int () {\nif (\"a) {\n1;\n}\n\"b\";\n}\n}", &[3]),
    ] {
        assert_eq!(error_lines(source), lines, "{source}");
    }
}

#[test]
fn errors_about_a_missing_closer_point_at_its_opener() {
    for (source, opener) in [("&f(1,\n2;", "1:3"), ("$a = [1,\n2;", "1:6"), ("if (1) {\n2;", "1:8")]
    {
        let error = tree(source).unwrap_err();
        let names_it = error.contains(&format!("::: A.spvm:{opener}\n"));
        assert!(names_it && error.contains("opened here"), "{error}");
    }
}

#[test]
fn deep_nesting_of_any_construct_is_an_error() {
    const OPENINGS: &str = "(|[|{|{1,|!|$a=|1?|1?1:|(int)|@{|&f(|$a->[|$a->{|$a->b(|new A[|caller |\
        if(1){|case 1:{|switch(1){case 1:{|(1,if(1){|{method:void(){|[$a:A=|method:void($a:A=";
    for opening in OPENINGS.split('|') {
        let error = tree(&format!("{}1", opening.repeat(10_000))).unwrap_err();
        assert!(error.contains("nested"), "{opening}: {error}");
    }
}

#[test]
fn an_error_deep_inside_is_not_read_again_at_each_level() {
    for opening in ["{", "@{", "case 1:{", "{method:void(){", "[", "(", "$a->{", "$a->(", "1?"] {
        let error = tree(&format!("{} ;; else", opening.repeat(30))).unwrap_err();
        assert!(error.starts_with("error: expected"), "{opening}: {error}");
    }
}

#[test]
fn long_chains_are_not_deep() {
    for (opening, link, closing) in [
        ("1", "+1", ";"),
        ("$a", "->b", ";"),
        ("if(1){}", "elsif(1){}", ""),
        ("my $a:A", " of A", ";"),
    ] {
        assert!(tree(&format!("{opening}{}{closing}", link.repeat(20_000))).is_ok(), "{link}");
    }
}
