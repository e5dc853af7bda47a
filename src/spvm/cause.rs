//! What can be wrong with SPVM source.

use super::{Directive, Edition};
use crate::diagnostic::cause::{LEADING_ZERO, Shown};
use crate::diagnostic::entry::{Catalogued, Entry, FileWideFault};
use crate::{CommonCause, Radix};

/// What an SPVM [`Diagnostic`](super::Diagnostic) is about.
///
/// The variants from `CompilerDropsCharacter` on are warnings: the tokens are valid, but the
/// compiler of SPVM 0.990195 misreads or refuses them, or they do not mean what they seem to.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// A cause that other languages have too.
    #[error(transparent)]
    Common(#[from] CommonCause),
    /// The first CR of the source.
    #[error("carriage return: SPVM does not accept CRLF (Windows) or CR line endings")]
    CarriageReturn,
    /// `$3rd`
    #[error("a name cannot start with a digit")]
    LeadingDigit,
    /// `::Foo`
    #[error("a name cannot start with `::`")]
    LeadingColons,
    /// `Foo::`
    #[error("a name cannot end with `::`")]
    TrailingColons,
    /// `Foo::::Bar`
    #[error("a name cannot contain `::::`")]
    RepeatedColons,
    /// `a__b`
    #[error("a name cannot contain `__`")]
    DoubleUnderscore,
    /// `Foo::Bar => 1`
    #[error("a name in this place cannot contain `::`")]
    QualifiedName,
    /// `Foo::bar`, given to [`class_name`](super::class_name)
    #[error("each part of a class name must start with an uppercase letter")]
    LowercaseClassName,
    /// `${name`, `${}`
    #[error("`${{` must be followed by a name and `}}`")]
    MalformedBracedVariable,
    /// A directive that does not start a line, or a `#file` that does not start the source.
    #[error("`{0}` must stand at the start of {place}", place = .0.place())]
    MisplacedDirective(Directive),
    /// `#line 0`
    #[error("`#line` needs a number from 1 to 2147483647")]
    InvalidLineNumber,
    /// `#lib ""`
    #[error("`{0}` needs a non-empty path in double quotes")]
    InvalidDirectivePath(Directive),
    /// `#line 3 x`
    #[error("a newline must follow the value of `{0}`")]
    UnterminatedDirective(Directive),
    /// `2147483648`
    #[error("this integer does not fit in an `int`")]
    IntOutOfRange,
    /// `9223372036854775808L`
    #[error("this integer does not fit in a `long`")]
    LongOutOfRange,
    /// `'é'`
    #[error("a character literal holds printable ASCII or an escape, not {}", Shown(*.0))]
    UnprintableCharacter(char),
    /// `"\Q"` in edition 2025
    #[error("this escape needs edition {0}")]
    EscapeNeedsEdition(Edition),
    /// `"5$ each"`
    #[error("this `$` does not start a variable")]
    StrayDollar,
    /// `"$list->size"`, `"$list->[$i]"`
    #[error("a variable in a string takes only `->{{field}}` and `->[integer]`, without spaces")]
    InvalidAccessor,
    /// `<<'END' ;`
    #[error("a here document starts with `<<'NAME';` and a newline, without spaces")]
    MalformedHereDocument,
    /// `<<'END';` without a line `END`
    #[error("this here document is never closed")]
    UnclosedHereDocument,
    /// `$i<10`, `scalar(@$list)`. The field is the character that is lost.
    #[error("the SPVM compiler drops the {} that follows this token", Shown(*.0))]
    CompilerDropsCharacter(char),
    /// `1.5+2`
    #[error("the SPVM compiler takes the `{0}` after this number into it, and fails")]
    CompilerExtendsFloat(char),
    /// `1."px"`
    #[error("the SPVM compiler reads this integer and the dot after it as one double")]
    CompilerJoinsDot,
    /// `01.5`
    #[error("the SPVM compiler reads an octal integer here, and splits this number after it")]
    CompilerSplitsFloat,
    /// `"{$a}"`
    #[error("the SPVM compiler never returns when `}}` directly follows a variable in a string")]
    CompilerHangs,
    /// `=cut` in mid-line inside POD
    #[error("the SPVM compiler ends the POD at this `=cut`, although it does not start a line")]
    CompilerEndsPod,
    /// `<<'';`
    #[error("the SPVM compiler refuses a here document with an empty name")]
    CompilerRefusesEmptyName,
    /// `class shop`, `use Shop::item`
    #[error("the SPVM compiler refuses a class name with a part that starts in lowercase")]
    CompilerRefusesClassName,
    /// `has A::size`, `my $A::count`
    #[error("the SPVM compiler refuses `::` in the name that is declared here")]
    CompilerRefusesQualifiedName,
    /// `"\N{U+000000041}"`
    #[error("the SPVM compiler refuses more than eight digits in this escape")]
    CompilerRefusesCodePoint,
    /// `0x1p1_`
    #[error("the SPVM compiler refuses `_` at the end of a hexadecimal float's exponent")]
    CompilerRefusesExponent,
    /// `$n-1`
    #[error("this minus is the sign of the number, so nothing is subtracted")]
    MinusJoinsNumber,
    /// `length "abc$n"`
    #[error("the operator beside this string gets only one piece of it, up to a variable")]
    OperatorSplitsString,
    /// `<<END;`
    #[error("SPVM reads a shift here, not a here document")]
    PerlHereDocument,
    /// `class Shop::Cart` in `Shop/Item.spvm`
    #[error("the path of this file does not end with that of its class")]
    ClassFileMismatch,
    /// `run(); __END__ more();`
    #[error("`__END__` does not start its line, but still ends the code")]
    EndInMidLine,
    /// `=make();` in column 1, or a `=cut` that ends nothing
    #[error("this line starts POD, so the text after it is no code")]
    AccidentalPod,
    /// `$n&Fn->MAX`
    #[error("this `&` calls a method of the current class, so there is no bitwise and")]
    AmpersandJoinsName,
    /// `"a" . ' '`, `print '\n';`
    #[error("a character literal is a number, so its code is written here and not its text")]
    CharacterAsNumber,
    /// `$#list`, `$!`
    #[error("the SPVM compiler takes this `$` for a variable without a name")]
    LoneDollar,
    /// A second `<<'END';` in the text of a here document with that name
    #[error("a here document runs on over this line, so that code becomes its text")]
    HereDocumentRunsOn,
    /// POD without a `=cut`, or whose `=cut` has a special space
    #[error("POD runs on past this line, so that code becomes its text")]
    PodRunsOn,
}

impl Catalogued for Cause {
    fn entry(&self) -> Entry {
        match self {
            Self::Common(cause @ CommonCause::InvalidDigit(_, Radix::Octal)) => {
                cause.entry().hint(LEADING_ZERO)
            }
            Self::Common(cause) => cause.entry(),
            Self::CarriageReturn => Entry::error("carriage-return")
                .hint("convert the line endings to LF; only the first CR is reported")
                .once_per_source(FileWideFault::CarriageReturns),
            Self::LeadingDigit => Entry::error("leading-digit"),
            Self::LeadingColons => Entry::error("leading-colons"),
            Self::TrailingColons => Entry::error("trailing-colons"),
            Self::RepeatedColons => Entry::error("repeated-colons"),
            Self::DoubleUnderscore => Entry::error("double-underscore"),
            Self::QualifiedName => {
                Entry::error("qualified-name").hint("before `=>`, put it in quotes")
            }
            Self::LowercaseClassName => Entry::error("lowercase-class-name"),
            Self::MalformedBracedVariable => Entry::error("malformed-braced-variable"),
            Self::MisplacedDirective(_) => Entry::error("misplaced-directive").hint(IF_COMMENT),
            Self::InvalidLineNumber => Entry::error("invalid-line-number").hint(IF_COMMENT),
            Self::InvalidDirectivePath(_) => {
                Entry::error("invalid-directive-path").hint(IF_COMMENT)
            }
            Self::UnterminatedDirective(_) => Entry::error("unterminated-directive"),
            Self::IntOutOfRange => {
                Entry::error("int-out-of-range").hint("the suffix `L` makes a `long`")
            }
            Self::LongOutOfRange => Entry::error("long-out-of-range"),
            Self::UnprintableCharacter(_) => Entry::error("unprintable-character")
                .hint("use an escape such as `'\\x09'`, or a string"),
            Self::EscapeNeedsEdition(_) => Entry::error("escape-needs-edition")
                .hint("double the backslash, or use that edition"),
            Self::StrayDollar => {
                Entry::error("stray-dollar").hint("a dollar sign is written `\\$`")
            }
            Self::InvalidAccessor => Entry::error("invalid-accessor")
                .hint("join other code with `.`, or write `${name}` to keep the rest as text"),
            Self::MalformedHereDocument => Entry::error("malformed-here-document"),
            Self::UnclosedHereDocument => Entry::error("unclosed-here-document")
                .hint("end it with a line that holds only its name, and a newline after that"),
            Self::CompilerDropsCharacter(_) => {
                Entry::warning("compiler-drops-character").hint("put a space after it")
            }
            Self::CompilerExtendsFloat(_) => Entry::warning("compiler-extends-float")
                .hint("put a space on both sides of the operator"),
            Self::CompilerJoinsDot => Entry::warning("compiler-joins-dot")
                .hint("put a space before the dot to join strings, or a `0` after it for a double"),
            Self::CompilerSplitsFloat => {
                Entry::warning("compiler-splits-float").hint("remove the leading zero")
            }
            Self::CompilerHangs => Entry::warning("compiler-hangs")
                .hint("write `\"{${name}}\"` if the braces are text, or else `\"${name}\"`"),
            Self::CompilerEndsPod => Entry::warning("compiler-ends-pod").hint("write `C<=cut>`"),
            Self::CompilerRefusesClassName => Entry::warning("compiler-refuses-name")
                .hint("start each part with an uppercase letter"),
            Self::CompilerRefusesQualifiedName => Entry::warning("compiler-refuses-name")
                .hint("keep only the part after the last `::`"),
            Self::CompilerRefusesCodePoint => {
                Entry::warning("compiler-refuses-literal").hint("drop the extra zeros")
            }
            Self::CompilerRefusesExponent => {
                Entry::warning("compiler-refuses-literal").hint("drop the `_`")
            }
            Self::MinusJoinsNumber => {
                Entry::warning("minus-joins-number").hint("put a space after the minus")
            }
            Self::AmpersandJoinsName => {
                Entry::warning("ampersand-joins-name").hint("put a space after the `&`")
            }
            Self::CharacterAsNumber => Entry::warning("character-as-number")
                .hint("use double quotes, as in `\" \"`; if the number is meant, cast it with `(int)`"),
            Self::LoneDollar => Entry::warning("lone-dollar")
                .hint("SPVM has none of Perl's special variables but `$@`; to dereference, write `$$name`"),
            Self::OperatorSplitsString => {
                Entry::warning("operator-splits-string").hint("put the string in parentheses")
            }
            Self::PerlHereDocument => Entry::warning("perl-here-document")
                .hint("write `<<'NAME';`, whose text has no variables"),
            Self::HereDocumentRunsOn => Entry::warning("here-document-runs-on")
                .hint("end the earlier here document of this name, or give this one another name"),
            Self::PodRunsOn => Entry::warning("pod-runs-on").hint("end the POD with a line `=cut`"),
            Self::ClassFileMismatch => Entry::warning("class-file-mismatch")
                .hint("`A::B` belongs in `A/B.spvm`, and the class of a script has no name"),
            Self::EndInMidLine => {
                Entry::warning("end-in-mid-line").hint("give it a line of its own, or remove it")
            }
            Self::AccidentalPod => Entry::warning("accidental-pod")
                .hint("if it is code, put a space before the `=`; if not, end it with `=cut`"),
            Self::CompilerRefusesEmptyName => Entry::warning("compiler-refuses-empty-name")
                .hint("give it a name, as in `<<'END';`"),
        }
    }
}

const IF_COMMENT: &str = "if this is a comment, put a space after the `#`";
pub(super) const STAND_ALONE: &str =
    "the name must stand alone on its line, without spaces, invisible characters or a `;`";
