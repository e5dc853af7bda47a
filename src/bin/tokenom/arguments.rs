//! The command line.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};
use tokenom::{Diagnostic, Language, spvm::Edition};

use crate::files::exclude::Exclusions;
use crate::files::path::is_stdin;

const EXIT_STATUS: &str = "Exit status: 0 if clean or with only warnings, 1 for lexical errors \
or a diff, 2 for wrong usage, a file that cannot be read or fixed, or only empty directories.";

/// Tokenize, check and highlight SPVM, CXING and Hikolang source.
#[derive(Debug, Parser)]
#[command(version, after_help = EXIT_STATUS)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The language [default: by the file's extension, or else spvm]
    #[arg(long, global = true)]
    pub language: Option<LanguageName>,
    /// The edition of SPVM
    #[arg(long, global = true, default_value = "2026", value_parser = editions())]
    pub edition: Edition,
    /// Treat standard input as this file, which is neither read nor written
    #[arg(long, global = true, value_name = "PATH")]
    stdin_filename: Option<PathBuf>,
    #[command(flatten)]
    allowed: Allowed,
}

// `--allow` counts both before the subcommand and after it. Of a global option, clap keeps only one.
#[derive(Debug, Args)]
pub struct Allowed {
    /// Silence the warnings with these codes, and their fixes. May be repeated
    #[arg(long, value_name = "CODE,...", value_delimiter = ',', value_parser = warning_code)]
    allow: Vec<&'static str>,
}

impl Arguments {
    /// The arguments of this process.
    pub fn read() -> Result<Self, clap::Error> {
        let arguments = Self::try_parse()?;
        if arguments.stdin_filename.is_some() && !arguments.reads_stdin() {
            let message = "--stdin-filename names standard input, so it needs `-` as a path";
            return Err(Self::command().error(ErrorKind::MissingRequiredArgument, message));
        }
        Ok(arguments)
    }

    fn reads_stdin(&self) -> bool {
        match &self.command {
            Command::Tokens { file, .. } | Command::Highlight { file, .. } => is_stdin(file),
            Command::Check { paths, .. } => paths.iter().any(|path| is_stdin(path)),
        }
    }

    /// The file that `path` is treated as. That is another only for `-`.
    pub fn treated_as<'a>(&'a self, path: &'a Path) -> &'a Path {
        self.stdin_filename.as_deref().filter(|_| is_stdin(path)).unwrap_or(path)
    }

    /// The language that `--language` or the extension names.
    pub fn language_of(&self, path: &Path) -> Option<LanguageName> {
        self.language.or(LanguageName::of_file(self.treated_as(path)))
    }

    pub fn wants<L: Language>(&self, diagnostic: &Diagnostic<L>) -> bool {
        let (Command::Tokens { allowed, .. }
        | Command::Check { allowed, .. }
        | Command::Highlight { allowed, .. }) = &self.command;
        !self.allowed.allow.iter().chain(&allowed.allow).any(|&code| code == diagnostic.code())
    }

    /// Whether `check` prints a diff or a fixed source, so that diagnostics go to standard error.
    pub fn prints_source(&self) -> bool {
        matches!(&self.command, Command::Check { fix, diff, .. } if *diff || (*fix && self.reads_stdin()))
    }

    pub fn has_json_on_stderr(&self) -> bool {
        self.prints_source()
            && matches!(self.command, Command::Check { format: CheckFormat::Json, .. })
    }
}

/// A test holds this list to the grammar notes and to the library.
const WARNING_CODES: &str = "\
    accidental-pod, ampersand-joins-name, bidirectional-control, byte-order-mark, \
    carriage-return-in-comment, character-as-number, class-file-mismatch, comment-runs-on, \
    compiler-drops-character, compiler-ends-pod, compiler-extends-float, compiler-hangs, \
    compiler-joins-dot, compiler-refuses-empty-name, compiler-refuses-literal, \
    compiler-refuses-name, compiler-splits-float, conflict-marker, curly-quote-operator, \
    dangling-doc-comment, end-in-mid-line, exponent-without-dot, float-overflow, float-underflow, \
    here-document-runs-on, hex-float-takes-name, lone-dollar, lost-quote, minus-joins-number, \
    multibyte-character, operator-splits-string, perl-here-document, pod-runs-on, radix64-wraps, \
    reserved-identifier, zero-padded";

fn warning_code(code: &str) -> Result<&'static str, String> {
    let known = WARNING_CODES.split(", ").find(|known| *known == code.trim());
    known.ok_or_else(|| format!("no warning has this code; these can be allowed: {WARNING_CODES}"))
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Print the tokens of a file, and its diagnostics on standard error
    Tokens {
        /// Include spaces and comments, so that the texts add up to the source
        #[arg(long, conflicts_with = "expand")]
        trivia: bool,
        /// Apply the language's rewrites, such as the expansion of variables in strings
        #[arg(long)]
        expand: bool,
        /// An aligned table, or one JSON object a line
        #[arg(long, default_value = "table")]
        format: TokensFormat,
        /// The file, or - for standard input
        file: PathBuf,
        #[command(flatten)]
        allowed: Allowed,
    },
    /// Report the errors and warnings of files and directories
    Check {
        /// Exit with status 1 for warnings too
        #[arg(long)]
        deny_warnings: bool,
        /// Apply the fixes, and report what is left. For -, print the fixed source
        #[arg(long)]
        fix: bool,
        /// Print what --fix would change as a unified diff, and write nothing
        #[arg(long, conflicts_with = "fix")]
        diff: bool,
        /// Messages with their source lines, one line each for editors, or one JSON object a line
        #[arg(long, default_value = "human")]
        format: CheckFormat,
        #[command(flatten)]
        excluded: Exclusions,
        /// Files, directories, or - for standard input
        #[arg(default_value = ".", value_name = "PATH")]
        paths: Vec<PathBuf>,
        #[command(flatten)]
        allowed: Allowed,
    },
    /// Print a file in colour, with its faults marked
    Highlight {
        /// Colours for a terminal, or a standalone web page
        #[arg(long, default_value = "ansi")]
        format: HighlightFormat,
        /// The file, or - for standard input
        file: PathBuf,
        #[command(flatten)]
        allowed: Allowed,
    },
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum TokensFormat {
    Table,
    Json,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum CheckFormat {
    Human,
    Short,
    Json,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum HighlightFormat {
    Ansi,
    Html,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum LanguageName {
    Spvm,
    Cxing,
    Hikolang,
}

impl LanguageName {
    pub fn of_file(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "spvm" => Some(Self::Spvm),
            "cxing" | "hxing" => Some(Self::Cxing),
            "hkm" => Some(Self::Hikolang),
            _ => None,
        }
    }
}

fn editions() -> impl TypedValueParser<Value = Edition> {
    let edition = |year: String| if year == "2025" { Edition::E2025 } else { Edition::E2026 };
    PossibleValuesParser::new(["2025", "2026"]).map(edition)
}
