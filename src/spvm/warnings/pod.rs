//! POD that starts or ends elsewhere than it seems to.

use alloc::string::String;

use nom::bytes::complete::take_till;
use nom::{Input as _, Parser};

use super::Lexeme;
use crate::hints::keyboard::{is_unusual_space, is_zero_width};
use crate::spvm::grammar::trivia::pod_cut;
use crate::spvm::{Cause, Diagnostic, Input};
use crate::text::near_miss::later_lines;

/// A line `=make();` or a stray `=cut` starts POD, which takes the code after it.
pub(super) fn accidental(pod: &Lexeme<'_>) -> Option<Diagnostic> {
    const COMMANDS: &str = "=pod =head1 =head2 =head3 =head4 =head5 =head6 =over =item =back \
                            =begin =end =for =encoding";
    let (_, word) = take_till::<_, _, Diagnostic>(char::is_whitespace).parse(pod.span()).ok()?;
    let warning = Diagnostic::new(Cause::AccidentalPod, &word);
    if *word == "=cut" {
        return Some(
            warning.with_hint("no POD is open here, so this `=cut` starts one; remove it"),
        );
    }
    (!is_closed(pod) && !COMMANDS.split(' ').any(|it| it == *word)).then_some(warning)
}

/// The first line that looks like `=cut`, but for its special spaces is none.
pub(super) fn mistyped_cut(pod: &Lexeme<'_>) -> Option<Diagnostic> {
    let is_mistyped = |line: &str| {
        let as_seen =
            line.trim_start_matches(is_unusual_space).chars().filter(|&c| !is_zero_width(c));
        let as_seen = as_seen.map(|c| if is_unusual_space(c) { ' ' } else { c });
        !line.is_ascii() && !is_cut(line) && is_cut(&String::from_iter(as_seen.take("=cut ".len())))
    };
    let text = pod.token.text;
    let line = later_lines(text).find(|line| is_mistyped(&text[line.clone()]))?;
    let warning =
        Diagnostic::new(Cause::PodRunsOn, &pod.input.take(line.end).take_from(line.start));
    Some(warning.with_hint("this `=cut` has a special space or an invisible character; retype it"))
}

/// POD without `=cut` takes the rest of the source, and so the `}` of any block that is open.
pub(super) fn unclosed(pod: &Lexeme<'_>) -> Option<Diagnostic> {
    (!is_closed(pod)).then(|| Diagnostic::new(Cause::PodRunsOn, &pod.first_line()))
}

/// Each `=cut` in mid-line, at which the compiler ends the POD.
pub(super) fn early_cuts(mut pod: Input<'_>) -> impl Iterator<Item = Diagnostic> + Clone {
    let (text, start) = (*pod.fragment(), pod.location_offset());
    text.match_indices("=cut")
        .filter(|&(at, _)| at > 0)
        .filter_map(move |(at, _)| {
            pod = pod.take_from(start + at - pod.location_offset());
            Some((at, pod_cut(pod).ok()?.1))
        })
        .take_while(move |&(at, _)| !text[..at].ends_with('\n'))
        .map(|(_, cut)| Diagnostic::new(Cause::CompilerEndsPod, &cut))
}

fn is_closed(pod: &Lexeme<'_>) -> bool {
    pod.token.text.rsplit_once('\n').is_some_and(|(_, last_line)| is_cut(last_line))
}

fn is_cut(line: &str) -> bool {
    pod_cut(Input::from(line)).is_ok()
}
