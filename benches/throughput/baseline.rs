//! The rival: an idiomatic logos lexer for SPVM.
//!
//! Keywords and operators are in the automaton, and it keeps kinds, ranges and lines. It validates
//! nothing and has no context, so it does less than `tokenize`.

use std::ops::Range;

use logos::{Lexer, Logos, Skip};

pub struct Token {
    pub kind: Kind,
    pub range: Range<usize>,
    pub line: u32,
}

pub fn tokenize(source: &str) -> Vec<Token> {
    // The same reservation as tokenom's.
    let mut tokens = Vec::with_capacity(source.len() / 3 + 8);
    let mut lexer = Kind::lexer_with_extras(source, 1);
    while let Some(kind) = lexer.next() {
        tokens.push(Token {
            kind: kind.unwrap_or(Kind::Error),
            range: lexer.span(),
            line: lexer.extras,
        });
    }
    tokens
}

fn newline(lexer: &mut Lexer<'_, Kind>) -> Skip {
    lexer.extras += 1;
    Skip
}

fn count_lines(lexer: &mut Lexer<'_, Kind>) {
    lexer.extras += lexer.slice().bytes().filter(|&byte| byte == b'\n').count() as u32;
}

fn bump_past(lexer: &mut Lexer<'_, Kind>, end: &str) {
    let rest = lexer.remainder();
    lexer.bump(rest.find(end).map_or(rest.len(), |at| at + end.len()));
    count_lines(lexer);
}

fn here_document(lexer: &mut Lexer<'_, Kind>) {
    let name = lexer.slice().trim_matches(['<', '\'', ';']);
    bump_past(lexer, &format!("\n{name}\n"));
}

fn pod(lexer: &mut Lexer<'_, Kind>) -> Skip {
    bump_past(lexer, "\n=cut");
    lexer.bump(lexer.remainder().find('\n').unwrap_or(0));
    Skip
}

fn end_of_code(lexer: &mut Lexer<'_, Kind>) -> Skip {
    lexer.bump(lexer.remainder().len());
    Skip
}

#[rustfmt::skip]
#[derive(Clone, Copy, Logos, PartialEq)]
#[logos(extras = u32)]
#[logos(subpattern digits = r"_*[0-9][0-9_]*")]
#[logos(subpattern power = r"_*[+-]?(?&digits)")]
#[logos(skip r"[ \t\f]+")]
#[logos(skip(r"\n", newline))]
#[logos(skip(r"#[^\n]*", allow_greedy = true))]
#[logos(skip(r"\n=[a-zA-Z]", pod))]
#[logos(skip("__END__", end_of_code))]
pub enum Kind {
    Error,
    #[regex(r"[a-zA-Z_][a-zA-Z0-9_]*(::[a-zA-Z0-9_]*)*")] Name,
    #[regex(r"\$([a-zA-Z_][a-zA-Z0-9_]*(::[a-zA-Z0-9_]+)*|\{[a-zA-Z0-9_:@]+\}|@|\^MONITOR)")] Variable,
    #[regex(r"-?([0-9][0-9_]*|0[xX][0-9a-fA-F_]+|0[bB][01_]+)[lL]?")] Integer,
    #[regex(r"-?[0-9][0-9_]*((\.(?&digits)([eE](?&power))?|[eE](?&power))[fFdD]?|[fFdD])")]
    #[regex(r"-?0[xX][0-9a-fA-F_]+(\.[0-9a-fA-F_]+|(\.[0-9a-fA-F_]+)?[pP](?&power)[fFdD]?)")] Float,
    #[regex(r"'([^'\\\n]|\\[^\n][^'\n]*)'")] Character,
    #[regex(r#""([^"\\]|\\.)*""#, count_lines)]
    #[regex(r"q'([^'\\]|\\.)*'", count_lines)] String,
    #[regex(r"<<'[a-zA-Z0-9_]*';", here_document)] HereDocument,

    #[token("alias")] KwAlias,
    #[token("allow")] KwAllow,
    #[token("args_width")] KwArgsWidth,
    #[token("as")] KwAs,
    #[token("basic_type_id")] KwBasicTypeId,
    #[token("break")] KwBreak,
    #[token("byte")] KwByte,
    #[token("can")] KwCan,
    #[token("case")] KwCase,
    #[token("class")] KwClass,
    #[token("cmp")] KwCmp,
    #[token("compile_type_name")] KwCompileTypeName,
    #[token("copy")] KwCopy,
    #[token("default")] KwDefault,
    #[token("die")] KwDie,
    #[token("div_uint")] KwDivUint,
    #[token("div_ulong")] KwDivUlong,
    #[token("double")] KwDouble,
    #[token("dump")] KwDump,
    #[token("else")] KwElse,
    #[token("elsif")] KwElsif,
    #[token("enum")] KwEnum,
    #[token("eq")] KwEq,
    #[token("eval")] KwEval,
    #[token("eval_error_id")] KwEvalErrorId,
    #[token("extends")] KwExtends,
    #[token("false")] KwFalse,
    #[token("float")] KwFloat,
    #[token("for")] KwFor,
    #[token("ge")] KwGe,
    #[token("gt")] KwGt,
    #[token("has")] KwHas,
    #[token("if")] KwIf,
    #[token("int")] KwInt,
    #[token("interface")] KwInterface,
    #[token("interface_t")] KwInterfaceT,
    #[token("is_compile_type")] KwIsCompileType,
    #[token("is_error")] KwIsError,
    #[token("is_read_only")] KwIsReadOnly,
    #[token("is_type")] KwIsType,
    #[token("isa")] KwIsa,
    #[token("isa_error")] KwIsaError,
    #[token("isweak")] KwIsweak,
    #[token("last")] KwLast,
    #[token("le")] KwLe,
    #[token("length")] KwLength,
    #[token("long")] KwLong,
    #[token("lt")] KwLt,
    #[token("make_read_only")] KwMakeReadOnly,
    #[token("method")] KwMethod,
    #[token("mod_uint")] KwModUint,
    #[token("mod_ulong")] KwModUlong,
    #[token("mulnum_t")] KwMulnumT,
    #[token("mutable")] KwMutable,
    #[token("my")] KwMy,
    #[token("native")] KwNative,
    #[token("ne")] KwNe,
    #[token("new")] KwNew,
    #[token("new_string_len")] KwNewStringLen,
    #[token("next")] KwNext,
    #[token("object")] KwObject,
    #[token("of")] KwOf,
    #[token("our")] KwOur,
    #[token("pointer")] KwPointer,
    #[token("precompile")] KwPrecompile,
    #[token("print")] KwPrint,
    #[token("private")] KwPrivate,
    #[token("protected")] KwProtected,
    #[token("public")] KwPublic,
    #[token("require")] KwRequire,
    #[token("required")] KwRequired,
    #[token("return")] KwReturn,
    #[token("ro")] KwRo,
    #[token("rw")] KwRw,
    #[token("say")] KwSay,
    #[token("scalar")] KwScalar,
    #[token("short")] KwShort,
    #[token("static")] KwStatic,
    #[token("string")] KwString,
    #[token("switch")] KwSwitch,
    #[token("true")] KwTrue,
    #[token("type_name")] KwTypeName,
    #[token("undef")] KwUndef,
    #[token("unless")] KwUnless,
    #[token("unweaken")] KwUnweaken,
    #[token("use")] KwUse,
    #[token("version")] KwVersion,
    #[token("void")] KwVoid,
    #[token("warn")] KwWarn,
    #[token("weaken")] KwWeaken,
    #[token("while")] KwWhile,
    #[token("wo")] KwWo,
    #[token("INIT")] KwInit,
    #[token("__FILE__")] KwCurrentFile,
    #[token("__LINE__")] KwCurrentLine,
    #[token("__PACKAGE__")] KwCurrentPackage,
    #[token("address")] KwAddress,
    #[token("break_point")] KwBreakPoint,
    #[token("cache")] KwCache,
    #[token("caller")] KwCaller,
    #[token("capacity")] KwCapacity,
    #[token("copy_fields")] KwCopyFields,
    #[token("delete")] KwDelete,
    #[token("diag")] KwDiag,
    #[token("diag_level")] KwDiagLevel,
    #[token("disable_options")] KwDisableOptions,
    #[token("element")] KwElement,
    #[token("enable_options")] KwEnableOptions,
    #[token("exists")] KwExists,
    #[token("get")] KwGet,
    #[token("is_fixed_length")] KwIsFixedLength,
    #[token("is_options")] KwIsOptions,
    #[token("make_fixed_length")] KwMakeFixedLength,
    #[token("set")] KwSet,
    #[token("set_capacity")] KwSetCapacity,
    #[token("set_length")] KwSetLength,
    #[token("version_from")] KwVersionFrom,
    #[token("virtual")] KwVirtual,
    #[token("warn_level")] KwWarnLevel,
    #[token("END")] KwEnd,
    #[token("STDERR")] KwStderr,

    #[token("!")] Bang,
    #[token("!=")] BangEq,
    #[token("$")] Dollar,
    #[token("%")] Percent,
    #[token("%=")] PercentEq,
    #[token("&")] Amp,
    #[token("&&")] AmpAmp,
    #[token("&=")] AmpEq,
    #[token("=")] Eq,
    #[token("==")] EqEq,
    #[token("^")] Caret,
    #[token("^=")] CaretEq,
    #[token("|")] Pipe,
    #[token("||")] PipePipe,
    #[token("|=")] PipeEq,
    #[token("-")] Minus,
    #[token("--")] MinusMinus,
    #[token("-=")] MinusEq,
    #[token("~")] Tilde,
    #[token("@")] At,
    #[token("+")] Plus,
    #[token("++")] PlusPlus,
    #[token("+=")] PlusEq,
    #[token("*")] Star,
    #[token("*=")] StarEq,
    #[token("<")] Lt,
    #[token("<=")] LtEq,
    #[token(">")] Gt,
    #[token(">=")] GtEq,
    #[token("<=>")] LtEqGt,
    #[token("<<")] LtLt,
    #[token("<<=")] LtLtEq,
    #[token(">>")] GtGt,
    #[token(">>=")] GtGtEq,
    #[token(">>>")] GtGtGt,
    #[token(">>>=")] GtGtGtEq,
    #[token(".")] Dot,
    #[token(".=")] DotEq,
    #[token("/")] Slash,
    #[token("/=")] SlashEq,
    #[token("\\")] Backslash,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("->")] Arrow,
    #[token("=>")] FatComma,
    #[token("//")] SlashSlash,
    #[token("//=")] SlashSlashEq,
    #[token("?")] Question,
}
