//! Single parsers beside the same rules in plain nom, each at the real lexemes of its form.

use std::hint::black_box;

use tokenom::Span;
use tokenom::spvm::{self, Kind, Variable};

use super::{Contestant, plain_nom, take_turns};

/// Makes a parser's value a number, so that the values of two parsers can be compared.
macro_rules! numbered {
    ($parser:path, $number:expr) => {
        |text: &str| $parser(Span::new(text)).ok().map(|(_, value)| value).map($number)
    };
}

pub fn race_all(sources: &[String]) {
    println!("{:24} {:>8} {:>8} {:>10} {:>12}", "", "items", "ns/item", "plain nom", "x plain nom");
    let ours = numbered!(spvm::integer, |it| i64::from(it) as u64);
    let plain = numbered!(plain_nom::integer, |it| it as u64);
    race("integer", sources, &[Kind::Int, Kind::Long], ours, plain);

    let ours = numbered!(spvm::float, |it| f64::from(it).to_bits());
    let plain = numbered!(plain_nom::float, f64::to_bits);
    race("float", sources, &[Kind::Float, Kind::Double], ours, plain);

    let ours = numbered!(spvm::symbol_name, length);
    race("symbol_name", sources, &[Kind::Name], ours, numbered!(plain_nom::symbol_name, length));

    let ours = numbered!(spvm::variable, |it| if let Variable::Named(name) = it {
        length(name)
    } else {
        0
    });
    race("variable", sources, &[Kind::Variable], ours, numbered!(plain_nom::variable, length));
}

fn length(name: &str) -> u64 {
    name.len() as u64
}

type Numbered = fn(&str) -> Option<u64>;

/// Leaves out the lexemes that `plain` does not know, and demands the same value for the others.
fn race(name: &'static str, sources: &[String], kinds: &[Kind], ours: Numbered, plain: Numbered) {
    let mut starts = Vec::new();
    for source in sources {
        let tokens = spvm::Lexer::new(source).tokens().filter(|it| kinds.contains(&it.kind()));
        let known = tokens.filter(|it| plain(it.text()).is_some() && ours(it.text()).is_some());
        starts.extend(
            known.map(|it| source.get(it.range().start..=it.range().end).unwrap_or(it.text())),
        );
    }
    assert!(starts.iter().all(|text| ours(text) == plain(text)), "the two disagree on {name}");
    let contestant = |parser: Numbered| {
        Contestant::new(name, &starts, move |text| black_box(parser(text)).is_some().into())
    };
    let mut both = [contestant(ours), contestant(plain)];
    take_turns(&mut both);
    let [ours, plain] = both.map(|it| it.seconds() * 1e9 / starts.len() as f64);
    println!("{name:24} {:8} {ours:8.1} {plain:10.1} {:12.2}", starts.len(), plain / ours);
}
