//! The rival of `examples/lua.rs`: an idiomatic logos lexer for Lua. It validates nothing.

use std::ops::Range;

use logos::{FilterResult, Lexer, Logos, Skip};

/// The form, the bytes, and the line on which it ends.
pub type Token = (Option<Form>, Range<usize>, u32);

pub fn tokenize(source: &str) -> Vec<Token> {
    // The same reservation as tokenom's.
    let mut tokens = Vec::with_capacity(source.len() / 3 + 8);
    let mut lexer = Form::lexer_with_extras(source, 1);
    if source.starts_with('#') {
        lexer.bump(source.find('\n').unwrap_or(source.len()));
    }
    while let Some(form) = lexer.next() {
        tokens.push((form.ok(), lexer.span(), lexer.extras));
    }
    tokens
}

fn newline(lexer: &mut Lexer<'_, Form>) -> Skip {
    lexer.extras += 1;
    Skip
}

fn count_lines(lexer: &mut Lexer<'_, Form>) {
    lexer.extras += lexer.slice().bytes().filter(|&byte| byte == b'\n').count() as u32;
}

fn long_bracket(lexer: &mut Lexer<'_, Form>) {
    let closing = lexer.slice().trim_start_matches('-').replace('[', "]");
    let rest = lexer.remainder();
    lexer.bump(rest.find(&closing).map_or(rest.len(), |at| at + closing.len()));
    count_lines(lexer);
}

fn comment(lexer: &mut Lexer<'_, Form>) -> FilterResult<(), ()> {
    match lexer.slice() {
        "--" => lexer.bump(lexer.remainder().find('\n').unwrap_or(lexer.remainder().len())),
        _ => long_bracket(lexer),
    }
    FilterResult::Skip
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, Logos)]
#[logos(extras = u32)]
#[logos(skip r"[ \t\r\f\v]+")]
#[logos(skip(r"\n", newline))]
pub enum Form {
    #[regex("and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while")] Keyword,
    #[regex(r"[-+*/%^#&~|<>=(){}\[\];:,.]|//|<<|>>|[=~<>]=|::|\.\.\.?")] Operator,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name,
    #[regex("[0-9]+|0[xX][0-9a-fA-F]+")] Integer,
    #[regex(r"([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+")]
    #[regex(r"0[xX](([0-9a-fA-F]+\.[0-9a-fA-F]*|\.[0-9a-fA-F]+)([pP][+-]?[0-9]+)?|[0-9a-fA-F]+[pP][+-]?[0-9]+)")] Float,
    #[regex(r#""([^"\\]|\\(.|\n))*"|'([^'\\]|\\(.|\n))*'"#, count_lines)]
    #[regex(r"\[=*\[", long_bracket)] String,
    #[regex(r"--(\[=*\[)?", comment)] Comment,
}
