//! This does not compile if tokenom or a dependency brings in `std`, which has a panic handler too.

#![no_std]

use nom::{IResult, Parser};
use tokenom::form;

pub fn port(input: &str) -> IResult<&str, u16> {
    form::reuse(form::integer("_")).parse(input)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
