//! The line index, against counting from the start.

use proptest::prelude::*;
use tokenom::{ColumnUnit, LineIndex, Position};

use crate::support::random::seeded;

const UNITS: [ColumnUnit; 3] = [ColumnUnit::Byte, ColumnUnit::Char, ColumnUnit::Utf16];

fn counted(source: &str, offset: usize, unit: ColumnUnit) -> Option<Position> {
    let before = source.get(..offset)?;
    let on_line = before.rsplit('\n').next()?;
    let width = match unit {
        ColumnUnit::Char => on_line.chars().count(),
        ColumnUnit::Utf16 => on_line.encode_utf16().count(),
        _ => on_line.len(),
    };
    Some(Position { line: before.matches('\n').count() as u32 + 1, column: width as u32 + 1 })
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn offsets_and_positions_match_one_to_one(source in "([aé日🦀\r]{0,70}\n?){0,3}") {
        let index = LineIndex::new(&source);
        for unit in UNITS {
            let positions: Vec<_> = (0..source.len() + 2).map(|at| counted(&source, at, unit)).collect();
            for (offset, &position) in positions.iter().enumerate() {
                prop_assert_eq!(index.position(offset, unit), position);
            }
            for (line, column) in (0..6).flat_map(|line| (0..300).map(move |column| (line, column))) {
                let position = Position { line, column };
                let offset = positions.iter().position(|&it| it == Some(position));
                prop_assert_eq!(index.offset(position, unit), offset);
            }
        }
    }
}

#[test]
fn lines_exclude_their_newline() {
    let index = LineIndex::new("a\r\n\n");
    let ranges: Vec<_> = (0..5).map(|line| index.line_range(line)).collect();
    assert_eq!(ranges, [None, Some(0..2), Some(3..3), Some(4..4), None]);
}

#[test]
fn a_byte_order_mark_takes_no_column() {
    let index = LineIndex::new("\u{FEFF}a\n\u{FEFF}b");
    for unit in UNITS {
        let columns = [0, 3, 4].map(|offset| index.position(offset, unit).map(|it| it.column));
        assert_eq!(columns, [1, 1, 2].map(Some));
        assert_eq!(index.offset(Position { line: 1, column: 1 }, unit), Some(3));
    }
    assert_eq!(index.position(8, ColumnUnit::Char), Some(Position { line: 2, column: 2 }));

    let error = tokenom::tokenize("\u{FEFF}0x").unwrap_err();
    assert!(error.to_string().starts_with("line 1, column 1:"));
    let shown = error.render(&tokenom::render::Source::new("A", "\u{FEFF}0x")).to_string();
    assert!(shown.ends_with(" --> A:1:1\n  |\n1 | 0x\n  | ^^"), "{shown}");
}
