//! This does not compile if tokenom or a dependency brings in `std`, which has a panic handler too.

#![no_std]

use nom::error::context;
use nom::{IResult, Parser};
use tokenom::Span;
use tokenom::form::{self, Fault};

pub fn port(input: &str) -> IResult<&str, u16> {
    form::reuse(form::integer("_")).parse(input)
}

pub fn size(input: Span<'_>) -> IResult<Span<'_>, (u8, f32), Fault> {
    let count = form::decimal_integer("").map_res(|it: u16| u8::try_from(it));
    (context("a count", count), form::float("")).parse(input)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
