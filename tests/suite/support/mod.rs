//! What several test files share.

pub mod command;
pub mod imports;
pub mod invariants;
pub mod project;
pub mod random;

pub const SPVM: &str = include_str!("../../../examples/Shop/Inventory.spvm");
pub const CXING: &str = include_str!("../../../examples/hello.cxing");
pub const HIKOLANG: &str = include_str!("../../../examples/hello.hkm");
