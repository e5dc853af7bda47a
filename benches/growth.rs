//! Runs every output of the command on awkward inputs of two sizes, and reports how the time and
//! the peak memory grow. Four times the input should cost at most four times as much.
//!
//! `cargo bench --bench growth [-- WORD...]`, where the words pick inputs by name.
//! Memory is read from `/proc`, so it shows only on Linux.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, io, thread};

const FULL_SIZE: usize = 400_000;
const FACTOR: usize = 4;

/// A name, the file's extension, and its text: an opening, a piece to repeat and a closing.
const INPUTS: &[(&str, &str, [&str; 3])] = &[
    ("statements on one line", "spvm", ["", "$a=\"é\"+1;", ""]),
    ("errors", "spvm", ["", "0x ", ""]),
    ("warnings", "spvm", ["", "$i<1;\n", ""]),
    ("fixes between blank lines", "spvm", ["", "say $n-1;\n\n", ""]),
    ("expansions in a string", "spvm", ["\"", "{$a}", "\""]),
    ("dollars in a string", "spvm", ["\"", "$", "\""]),
    ("bad escapes in a string", "spvm", ["\"", "\\y", "\""]),
    ("unclosed characters", "spvm", ["", "'a\n", ""]),
    ("unclosed here documents", "spvm", ["", "<<'E';\n", ""]),
    ("near misses of here documents", "spvm", ["", "<<'E';\n E\n", ""]),
    ("CRLF lines", "spvm", ["", "A;\r\n", ""]),
    ("special spaces", "spvm", ["", "A\u{A0}", ""]),
    ("strings over two lines", "spvm", ["", "\"\n\".", ""]),
    ("suspects for a lost quote", "spvm", ["", "say q'\n' . '\\\"';\n", "0x"]),
    ("lost quotes", "spvm", ["0x;\n", "say \"a;\nsay \"b\";\n", ""]),
    ("lost quotes before spaces", "spvm", ["", "say \" a;\nsay 1;\n", "\""]),
    ("lost quotes, all escaped", "spvm", ["", "\\\"\n", ""]),
    ("lost quotes in joined strings", "cxing", ["\"", "f(\"a\" \" b);\ng();\n", ""]),
    ("lost quotes in brackets", "hkm", ["\"", "f(\"(a,\ng(\" b\")\n", ""]),
    ("a chain of strings", "spvm", ["0x", " . \"\n\"", ""]),
    ("strings that hide an end", "spvm", ["", "\"\n__END__\";\n", "0x"]),
    ("dots in a number", "spvm", ["", "01.1.", ""]),
    ("ampersands before an end", "spvm", ["", "$n&__END__ ", ""]),
    ("prefixes after a comparison", "spvm", ["$a<", "!", "$b"]),
    ("digits of a float", "spvm", ["1.", "1", ""]),
    ("errors on one line", "spvm", ["", "\"é\"`", ""]),
    ("early cuts in POD", "spvm", ["=pod", " =cut", ""]),
    ("lone CRs in strings", "spvm", ["", "q'\r' ", ""]),
    ("curly quotes", "spvm", ["", "\\“", ""]),
    ("full-width comments", "cxing", ["", "／／ a\n", ""]),
    ("adjacent strings", "cxing", ["", "\"a\" ", ""]),
    ("unclosed comments", "cxing", ["", "/* ", ""]),
    ("lines that open a comment", "cxing", ["", "/*\n", ""]),
    ("comments and lost quotes", "hkm", ["/*\n", "(\"a\n/*\n", ""]),
    ("escaped curly quotes", "hkm", ["", "\\“a", ""]),
    ("open brackets", "hkm", ["", "(", ""]),
    ("errors in open brackets", "hkm", ["", "(€\n", ""]),
    ("mismatched brackets", "hkm", ["", "((]", ""]),
    ("comments in lost strings", "hkm", ["", "\"\n(//\"\n", "€"]),
    ("dangling documentation", "hkm", ["", "/// a\n;", ""]),
    ("documentation comments", "hkm", ["", "/// a\n", "b"]),
    ("digits of a decimal integer", "hkm", ["", "7", ""]),
    ("digits of a hex integer", "hkm", ["0x", "7", ""]),
];

const OUTPUTS: &[&str] = &[
    "check",
    "check --format json",
    "check --format short",
    "tokens",
    "tokens --trivia --format json",
    "tokens --expand --format json",
    "highlight",
    "highlight --format html",
    "check --diff",
    // Last, since it changes the file.
    "check --fix",
];

/// The most that any output took.
#[derive(Default)]
struct Cost {
    time: Duration,
    kilobytes: u64,
}

fn main() -> io::Result<()> {
    println!("{:29} {:>8} {:>7} {:>6} {:>7}", "400,000 of", "seconds", "growth", "MB", "growth");
    let wanted = Vec::from_iter(std::env::args().skip(1).filter(|it| it != "--bench"));
    let is_wanted = |name: &str| wanted.is_empty() || wanted.iter().any(|it| name.contains(it));
    for (name, extension, [opening, piece, closing]) in INPUTS.iter().filter(|it| is_wanted(it.0)) {
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("growth").with_extension(extension);
        let cost = |count| {
            fs::write(&file, format!("{opening}{}{closing}", piece.repeat(count)))?;
            OUTPUTS
                .iter()
                .try_fold(Cost::default(), |worst, output| worst_cost(output, &file, worst))
        };
        let (small, full) = (cost(FULL_SIZE / FACTOR)?, cost(FULL_SIZE)?);
        println!(
            "{name:29} {:8.2} {:6.1}x {:6} {:6.1}x",
            full.time.as_secs_f64(),
            full.time.div_duration_f64(small.time),
            full.kilobytes / 1000,
            full.kilobytes as f64 / small.kilobytes as f64,
        );
        fs::remove_file(file)?;
    }
    Ok(())
}

fn worst_cost(output: &str, file: &Path, mut worst: Cost) -> io::Result<Cost> {
    let start = Instant::now();
    let mut command = Command::new(env!("CARGO_BIN_EXE_tokenom"));
    command.args(output.split(' ')).arg(file).stdout(Stdio::null()).stderr(Stdio::null());
    let mut child = command.spawn()?;
    while child.try_wait()?.is_none() {
        worst.kilobytes = worst.kilobytes.max(peak_kilobytes(child.id()).unwrap_or(0));
        thread::sleep(Duration::from_micros(200));
    }
    worst.time = worst.time.max(start.elapsed());
    match child.wait()?.code() {
        Some(0 | 1) => Ok(worst),
        _ => Err(io::Error::other(format!("`tokenom {output}` crashed on {}", file.display()))),
    }
}

fn peak_kilobytes(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}
