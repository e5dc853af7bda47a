//! The project's own source and grammar notes, as text.

use std::path::Path;
use std::sync::LazyLock;

use walkdir::WalkDir;

static NOTES: LazyLock<String> = LazyLock::new(|| source_below("grammar-notes.md"));

/// The text of a file, or of all the files in a directory.
pub fn source_below(path: &str) -> String {
    let files = WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).into_iter();
    let files = files.map(Result::unwrap).filter(|entry| entry.file_type().is_file());
    files.map(|entry| std::fs::read_to_string(entry.path()).unwrap()).collect()
}

/// Each stretch of `text` that lies between `opening` and the next `closing`.
pub fn between<'a>(text: &'a str, opening: &str, closing: &str) -> Vec<&'a str> {
    text.split(opening).skip(1).map(|after| after.split(closing).next().unwrap()).collect()
}

/// The notes from `heading` to the next one.
pub fn section(heading: &str) -> &'static str {
    between(&NOTES, &format!("# {heading}\n"), "\n#")[0]
}

/// The name of each public function that is a parser or makes one, and the comment above it.
pub fn public_parsers(source: &str) -> Vec<(&str, &str)> {
    let functions = source.split("\n\n").filter_map(|item| item.split_once("pub fn "));
    let parsers = functions.filter_map(|(comment, code)| {
        let (_, result) = code.split('{').next()?.split("where\n").next()?.rsplit_once(" -> ")?;
        let is_parser = ["Parsed<", "Parser<", "IResult<"].iter().any(|it| result.contains(it));
        let is_shown = !comment.contains("#[doc(hidden)]");
        (is_parser && is_shown).then_some((code.split(['<', '(']).next()?, comment))
    });
    parsers.collect()
}
