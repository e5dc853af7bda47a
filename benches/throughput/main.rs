//! Races the entry points against a logos lexer, and reports the speed of each language.
//!
//! `cargo bench -- DIRECTORY...` reads the source files below the directories. A language that
//! has none there is measured on the samples in `examples/`.

mod baseline;

use std::error::Error;
use std::hint::black_box;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use nom::combinator::iterator;
use tokenom::{View, cxing, hikolang, spvm};
use walkdir::WalkDir;

const ROUNDS: usize = 200;
/// Small inputs are repeated up to this size, so that a round outlasts the clock's grain.
const BYTES_PER_ROUND: usize = 2_000_000;

struct Contestant<'a> {
    name: &'static str,
    sources: &'a [String],
    /// Returns how many tokens it made.
    lex: fn(&str) -> usize,
    times: Vec<Duration>,
}

impl<'a> Contestant<'a> {
    fn new(name: &'static str, sources: &'a [String], lex: fn(&str) -> usize) -> Self {
        Self { name, sources, lex, times: Vec::new() }
    }

    fn bytes(&self) -> usize {
        self.sources.iter().map(String::len).sum()
    }

    fn pass(&self) -> usize {
        self.sources.iter().map(|source| (self.lex)(black_box(source))).sum()
    }

    fn run_round(&mut self) {
        let passes = (BYTES_PER_ROUND / self.bytes()).max(1) as u32;
        let start = Instant::now();
        for _ in 0..passes {
            black_box(self.pass());
        }
        self.times.push(start.elapsed() / passes);
    }

    /// In the median round.
    fn megabytes_per_second(&self) -> f64 {
        let mut times = self.times.clone();
        times.sort();
        self.bytes() as f64 / 1e6 / times[times.len() / 2].as_secs_f64()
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

    let mut contestants = [
        Contestant::new("SPVM, logos", &spvm, |source| black_box(baseline::tokenize(source)).len()),
        Contestant::new("SPVM, tokenize", &spvm, |source| count(spvm::tokenize(source))),
        Contestant::new("SPVM, Lexer", &spvm, |source| {
            spvm::Lexer::new(source).map(black_box).count()
        }),
        Contestant::new("SPVM, expanded view", &spvm, |source| {
            spvm::Lexer::new(source).view(View::Expanded).map(black_box).count()
        }),
        Contestant::new("SPVM, grammar alone", &spvm, |source| {
            let tokens = iterator(spvm::Input::from(source), spvm::token_by_grammar);
            black_box(Vec::from_iter(tokens.filter(|token| !token.is_trivia()))).len()
        }),
        Contestant::new("CXING, tokenize", &cxing, |source| count(cxing::tokenize(source))),
        Contestant::new("Hikolang, tokenize", &hikolang, |source| {
            count(hikolang::tokenize(source))
        }),
    ];
    // Taking turns spreads the machine's noise evenly.
    for _ in 0..ROUNDS {
        contestants.iter_mut().for_each(Contestant::run_round);
    }

    println!(
        "{:20} {:>6} {:>10} {:>9} {:>7} {:>8}",
        "", "files", "bytes", "items", "MB/s", "x logos"
    );
    let logos = contestants[0].megabytes_per_second();
    for it in &contestants {
        let (name, files, speed) = (it.name, it.sources.len(), it.megabytes_per_second());
        let (bytes, items, ratio) = (it.bytes(), it.pass(), speed / logos);
        println!("{name:20} {files:6} {bytes:10} {items:9} {speed:7.0} {ratio:8.2}");
    }
    let disagreements = spvm.iter().filter(|source| !baseline_agrees(source)).count();
    println!("Files on which logos finds other ranges or lines: {disagreements}");
    Ok(())
}

fn count<T, E>(tokens: Result<Vec<T>, E>) -> usize {
    black_box(tokens).map_or(0, |tokens| tokens.len())
}

/// The race is fair only if both do the same job.
fn baseline_agrees(source: &str) -> bool {
    let ours = spvm::Lexer::new(source).tokens();
    let theirs = baseline::tokenize(source);
    // logos counts a token's own newlines before it reports the token.
    let last_line =
        |token: &spvm::Token<'_>| token.line() + token.text().matches('\n').count() as u32;
    theirs.iter().all(|token| token.kind != baseline::Kind::Error)
        && ours
            .map(|token| (token.range(), last_line(&token)))
            .eq(theirs.into_iter().map(|token| (token.range, token.line)))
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
