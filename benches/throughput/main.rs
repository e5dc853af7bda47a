//! Races the entry points against a logos lexer, and reports the speed of each language.
//!
//! `cargo bench -- DIRECTORY...` reads the source files below the directories. A language that
//! has none there is measured on the samples in `examples/`.

mod baseline;
#[allow(unused)]
#[path = "../../examples/lua.rs"]
mod lua;
mod lua_baseline;
mod parts;
mod plain_nom;
#[allow(unused)]
#[path = "../../examples/parser/syntax/mod.rs"]
mod syntax;

use std::error::Error;
use std::hint::black_box;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use nom::combinator::iterator;
use tokenom::form::Parsed;
use tokenom::{Language, Span, Token, View, cxing, hikolang, spvm};
use walkdir::WalkDir;

type LuaLexer<'a> = tokenom::Lexer<'a, lua::Lua>;

const ROUNDS: usize = 200;
/// Small inputs are repeated up to this size, so that a round outlasts the clock's grain.
const BYTES_PER_ROUND: usize = 500_000;

struct Contestant<'a> {
    name: &'static str,
    bytes: usize,
    /// Goes over all of its input, and returns how many items it made.
    pass: Box<dyn Fn() -> usize + 'a>,
    times: Vec<Duration>,
}

impl<'a> Contestant<'a> {
    fn new(
        name: &'static str,
        texts: &'a [impl AsRef<str>],
        lex: impl Fn(&'a str) -> usize + 'a,
    ) -> Self {
        let bytes = texts.iter().map(|text| text.as_ref().len()).sum();
        let pass = move || texts.iter().map(|text| lex(black_box(text.as_ref()))).sum();
        Self { name, bytes, pass: Box::new(pass), times: Vec::new() }
    }

    fn of_values(name: &'static str, tokens: &'a [spvm::Token<'a>]) -> Self {
        let bytes = tokens.iter().map(|token| token.text().len()).sum();
        let pass = move || tokens.iter().filter_map(spvm::Token::value).map(black_box).count();
        Self { name, bytes, pass: Box::new(pass), times: Vec::new() }
    }

    /// Parses tokens that were made beforehand. Its items are those tokens.
    fn of_parser(name: &'static str, sources: &'a [String]) -> Self {
        let lexer = |source: &'a String| spvm::Lexer::new(source).view(View::Expanded);
        let parse = |tokens: &[_]| black_box(syntax::parse(tokens)).is_ok();
        let files = sources.iter().map(|it| (it.len(), Vec::from_iter(lexer(it).tokens())));
        let (sizes, files): (Vec<_>, Vec<_>) = files.filter(|(_, tokens)| parse(tokens)).unzip();
        let pass = move || files.iter().filter(|it| parse(it)).map(Vec::len).sum();
        Self { name, bytes: sizes.iter().sum(), pass: Box::new(pass), times: Vec::new() }
    }

    /// For a pass that makes fewer items than it reads.
    fn counting(self, items: usize) -> Self {
        let pass = move || {
            black_box((self.pass)());
            items
        };
        Self { pass: Box::new(pass), ..self }
    }

    fn run_round(&mut self) {
        let passes = (BYTES_PER_ROUND / self.bytes.max(1)).max(1) as u32;
        let start = Instant::now();
        for _ in 0..passes {
            black_box((self.pass)());
        }
        self.times.push(start.elapsed() / passes);
    }

    /// Of a pass, in the median round.
    fn seconds(&self) -> f64 {
        let mut times = self.times.clone();
        times.sort();
        times[times.len() / 2].as_secs_f64()
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = std::env::args_os().skip(1).filter(|argument| argument != "--bench");
    let directories: Vec<_> = arguments.map(PathBuf::from).collect();
    // An invalid file would flatter `tokenize`, which stops at the first error.
    let spvm = sources(&directories, &["spvm"], |source| spvm::tokenize(source).is_ok())?;
    let cxing =
        sources(&directories, &["cxing", "hxing"], |source| cxing::tokenize(source).is_ok())?;
    let hikolang = sources(&directories, &["hkm"], |source| hikolang::tokenize(source).is_ok())?;
    let lua = sources(&directories, &["lua"], |source| LuaLexer::new(source).tokenize().is_ok())?;

    let tokens = spvm.iter().flat_map(|source| spvm::Lexer::new(source).tokens());
    let tokens_in_all = tokens.clone().count();
    let valued =
        Vec::from_iter(tokens.filter(|it| !it.is(spvm::Kind::Name) && it.value().is_some()));
    let strings = Vec::from_iter(valued.iter().map(Token::text).filter(|it| it.starts_with('"')));

    let mut contestants = [
        Contestant::new("SPVM, logos", &spvm, |source| black_box(baseline::tokenize(source)).len()),
        Contestant::new("SPVM, tokenize", &spvm, |source| count(spvm::tokenize(source))),
        Contestant::new("SPVM, Lexer", &spvm, |source| {
            spvm::Lexer::new(source).map(black_box).count()
        }),
        Contestant::new("SPVM, Lexer::tokenize", &spvm, |source| {
            count(spvm::Lexer::new(source).tokenize())
        }),
        Contestant::new("SPVM, Lexer::diagnostics", &spvm, |source| {
            spvm::Lexer::new(source).diagnostics().count()
        })
        .counting(tokens_in_all),
        Contestant::new("SPVM, expanded view", &spvm, |source| {
            spvm::Lexer::new(source).view(View::Expanded).map(black_box).count()
        }),
        Contestant::new("SPVM, a loop over token", &spvm, |source| {
            iterator(source.into(), spvm::token).map(black_box).count()
        }),
        Contestant::new("SPVM, grammar alone", &spvm, |source| {
            collect(source, spvm::token_by_grammar)
        }),
        Contestant::of_parser("SPVM, the example parser", &spvm),
        Contestant::of_values("SPVM, Token::value", &valued),
        Contestant::new("SPVM, string", &strings, |text| {
            black_box(spvm::string(Span::new(text))).is_ok().into()
        }),
        Contestant::new("CXING, tokenize", &cxing, |source| count(cxing::tokenize(source))),
        Contestant::new("CXING, grammar alone", &cxing, |source| {
            collect(source, cxing::token_by_grammar)
        }),
        Contestant::new("Hikolang, tokenize", &hikolang, |source| {
            count(hikolang::tokenize(source))
        }),
        Contestant::new("Hikolang, grammar alone", &hikolang, |source| {
            collect(source, hikolang::token_by_grammar)
        }),
        Contestant::new("Lua, logos", &lua, |source| {
            black_box(lua_baseline::tokenize(source)).len()
        }),
        Contestant::new("Lua, the example", &lua, |source| count(LuaLexer::new(source).tokenize())),
    ];
    take_turns(&mut contestants);

    println!(
        "{:24} {:>8} {:>8} {:>8} {:>6} {:>8}",
        "", "bytes", "items", "ns/item", "MB/s", "x logos"
    );
    let mut logos = f64::NAN;
    for it in &contestants {
        let (name, bytes, items) = (it.name, it.bytes, (it.pass)());
        let (each, speed) = (it.seconds() * 1e9 / items as f64, bytes as f64 / 1e6 / it.seconds());
        // Each row is held against the last logos lexer above it.
        if name.ends_with("logos") {
            logos = speed;
        }
        println!("{name:24} {bytes:8} {items:8} {each:8.1} {speed:6.0} {:8.2}", speed / logos);
    }
    let disagreements = spvm.iter().filter(|source| !baseline_agrees(source)).count()
        + lua.iter().filter(|source| !lua_baseline_agrees(source)).count();
    println!("Files on which logos finds other ranges or lines: {disagreements}\n");
    parts::race_all(&spvm);
    Ok(())
}

/// Taking turns spreads the machine's noise evenly.
fn take_turns(contestants: &mut [Contestant<'_>]) {
    for _ in 0..ROUNDS {
        contestants.iter_mut().for_each(Contestant::run_round);
    }
}

fn count<T, E>(tokens: Result<Vec<T>, E>) -> usize {
    black_box(tokens).map_or(0, |tokens| tokens.len())
}

/// The loop of `tokenize`, around another `token`.
fn collect<'a, L: Language>(
    source: &'a str,
    token: impl Fn(Span<'a, L::Context>) -> Parsed<'a, L, Token<'a, L>, L::Context>,
) -> usize {
    let (mut input, mut tokens) = (Span::from(source), Vec::with_capacity(source.len() / 3 + 8));
    while let Ok((rest, token)) = token(input) {
        if !token.is_trivia() {
            tokens.push(token);
        }
        input = rest;
    }
    black_box(tokens).len()
}

/// The race is fair only if both do the same job.
fn baseline_agrees(source: &str) -> bool {
    let ours = spvm::Lexer::new(source).tokens();
    let theirs = baseline::tokenize(source);
    theirs.iter().all(|token| token.kind != baseline::Kind::Error)
        && ours
            .map(|token| (token.range(), last_line(&token)))
            .eq(theirs.into_iter().map(|token| (token.range, token.line)))
}

/// It does not ask whether a long integer is a float, as the example does.
fn lua_baseline_agrees(source: &str) -> bool {
    let lax = |kind: String| kind.replace("Float", "Integer");
    let theirs = lua_baseline::tokenize(source).into_iter();
    let ours = LuaLexer::new(source).tokens();
    ours.map(|it| (lax(format!("{:?}", Some(it.kind()))), it.range(), last_line(&it)))
        .eq(theirs.map(|(form, range, line)| (lax(format!("{form:?}")), range, line)))
}

/// logos counts a token's own newlines before it reports the token.
fn last_line<L: Language>(token: &Token<'_, L>) -> u32 {
    token.line() + token.text().matches('\n').count() as u32
}

fn sources(
    directories: &[PathBuf],
    extensions: &[&str],
    is_valid: fn(&str) -> bool,
) -> Result<Vec<String>, Box<dyn Error>> {
    let samples = [PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("examples")];
    let mut sources = Vec::new();
    for roots in [directories, &samples] {
        for entry in roots.iter().flat_map(|root| WalkDir::new(root).sort_by_file_name()) {
            let path = entry?.into_path();
            if path.is_file()
                && path.extension().is_some_and(|found| extensions.iter().any(|it| found == *it))
            {
                let text = String::from_utf8(std::fs::read(path)?).ok();
                sources.extend(text.filter(|text| !text.is_empty() && is_valid(text)));
            }
        }
        if !sources.is_empty() {
            break;
        }
    }
    Ok(sources)
}
