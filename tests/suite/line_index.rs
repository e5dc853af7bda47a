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
