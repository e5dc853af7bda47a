//! The cases of `tests/cases`, through the command line and through the library's invariants.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::support::command::run;
use crate::support::invariants;

#[test]
fn spvm() {
    assert_eq!(run_cases("spvm", include_str!("../cases/spvm.cases.jsonl"), invariants::spvm), 314);
}

#[test]
fn cxing() {
    assert_eq!(
        run_cases("cxing", include_str!("../cases/cxing.cases.jsonl"), invariants::cxing),
        170
    );
}

#[test]
fn hikolang() {
    let cases = include_str!("../cases/hikolang.cases.jsonl");
    assert_eq!(run_cases("hikolang", cases, invariants::hikolang), 145);
}

fn run_cases(language: &str, cases: &str, invariants: fn(&str)) -> usize {
    let cases: Vec<Value> = cases.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    for case in &cases {
        let source = source(case);
        if let Ok(text) = str::from_utf8(&source) {
            invariants(text);
        }
        let edition = case["edition"].as_str().unwrap_or("2026");
        let options = format!("--format json --language {language} --edition {edition} -");
        let checked = run(&format!("check {options}"), &source);
        let diagnostics = checked.json();
        let first_error = diagnostics.iter().find(|it| it["severity"] == "error");
        assert_eq!(first_error.map(|it| &it["line"]), case["error"].get("line"), "{case}");
        assert_eq!(checked.status, i32::from(first_error.is_some()), "{case}");

        if let Some(expected) = case["tokens"].as_array() {
            if case.get("warning") != Some(&Value::Null) {
                assert_eq!(!diagnostics.is_empty(), case["warning"] == true, "{case}");
            }
            let tokens = run(&format!("tokens --expand {options}"), &source).json();
            assert_eq!(tokens.len(), expected.len(), "{case}");
            for (token, row) in tokens.iter().zip(expected) {
                let found = canonical(&token["kind"], &token["value"]);
                assert_eq!(found, canonical(&row[0], &row[1]), "{case}");
                for (field, value) in row[2].as_object().into_iter().flatten() {
                    assert_eq!(&token[field], value, "{case}");
                }
            }
        }
    }
    cases.len()
}

fn source(case: &Value) -> Vec<u8> {
    match case["source_hex"].as_str() {
        Some(hex) => (0..hex.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
            .collect(),
        None => case["source"].as_str().unwrap().into(),
    }
}

/// A float has many decimal spellings, but one pattern of bits.
fn canonical(kind: &Value, value: &Value) -> Value {
    match kind.as_str().unwrap() {
        "float" | "double" => {
            json!([kind, value.as_str().unwrap().parse::<f64>().unwrap().to_bits()])
        }
        _ => json!([kind, value]),
    }
}
