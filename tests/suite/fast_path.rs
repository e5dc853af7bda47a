//! Holds the fast path against the grammar where a single byte decides.

use crate::support::invariants::fast_path;

/// Each sample with every ASCII character, and one that is none, before and in the place of each byte.
fn for_each_slip(samples: &str, mut check: impl FnMut(&str)) {
    for sample in samples.split('¦') {
        for at in 0..=sample.len() {
            for character in ('\0'..='\x7F').chain(['é']) {
                for rest in [&sample[at..], sample.get(at + 1..).unwrap_or_default()] {
                    check(&format!("{}{character}{rest}", &sample[..at]));
                }
            }
        }
    }
}

/// Some forms are measured in blocks of 8 or 16 bytes, so each has a short sample and a long one.
#[test]
fn spvm() {
    const SAMPLES: &str = "a b¦\n\t a¦\n          \n a¦if ¦virtual¦compile_type_name ¦Ab_1::c¦abcdefghijklmnopq¦\
        a =>¦a\n\n=>¦q'a'¦->if¦-> {if¦has if¦&if¦$a¦$A::b_cdefghij¦$@¦0¦123456789¦-1.5f¦2147483647L¦\
        'a'¦\"a\\n\\0\\x4\\$\"¦\"abcdefghijklmnopq\"¦#a\n¦# abcdefghijklmnopq\n¦\n#line 5\n¦\n=a¦\
        ()[]{};,¦= == : ->¦<<='a'¦>>>=¦//= ?";
    for_each_slip(SAMPLES, fast_path::spvm);
}

#[test]
fn cxing() {
    const SAMPLES: &str = "a b¦\r\n\t a¦\n          \n a¦if¦_Fallback¦abcdefghijklmnopq¦0¦123456789¦\
        \"a\"¦\"abcdefghijklmnopq\"¦/=¦.a¦>>>=¦!==";
    for_each_slip(SAMPLES, fast_path::cxing);
}

#[test]
fn hikolang() {
    const SAMPLES: &str = "a b¦\t          a¦\r\n\n¦r¦abcdefghijklmnopq¦1'0¦()[]{};,¦+.-¦<=>¦\
        //a\n¦///<\r¦// abcdefghijklmnopq\n¦/**/¦/**a\n*/¦/* abcdefghijklmnopq */";
    for_each_slip(SAMPLES, fast_path::hikolang);
}
