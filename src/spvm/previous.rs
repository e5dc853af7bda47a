//! The tokens around a lexeme, as far as they matter to a warning about it.

use nom::combinator::iterator;

use super::{Input, Keyword, Kind, Operator, Token, token};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Behind {
    pub(super) previous: Previous,
    /// A bit for each open brace, innermost lowest: whether it is that of `->{…}` or `@{…}`.
    /// One that lies more than 64 deep is taken for a block's.
    braces: u64,
    /// How many braces are open.
    pub(super) depth: u32,
}

/// The last token that is not trivia.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Previous {
    #[default]
    Other,
    /// A `;`, or a brace of a block or a hash.
    Boundary,
    /// The end of an operand that is none of the next four.
    Operand,
    /// An operand that an accessor may follow without an arrow: `]` or `}`.
    Accessor,
    Number,
    /// The variable after a `Boundary`.
    FirstVariable,
    /// The variable after `my` or `our`.
    DeclaredVariable,
    /// A name by itself, which is no operand.
    Name,
    /// After `(` and nothing but a type so far, which ends with a name.
    TypeName,
    /// The same, with any other end.
    Type,
    /// `(string`
    StringType,
    /// A `(` that may start a cast.
    OpenParen,
    Arrow,
    CurrentClass,
    At,
    /// `!`, a cast, `length` and the like, which bind more tightly than the `.` inside a string.
    TightOperator,
    /// `(string)`
    StringCast,
    /// `.` or `.=`
    Concatenation,
    /// `say`, `print`, `warn`, `die` or `STDERR`
    Output,
    /// The `(` after one of those, which may start a cast too.
    OutputParen,
    Class,
    UseOrExtends,
    HasOrMethod,
    MyOrOur,
    /// An error, which may stand for anything.
    Unknown,
}

/// A table, because a `match` would cost the lexer a jump that is hard to predict.
const AFTER_KEYWORD: [Previous; Keyword::ALL.len()] = {
    let mut table = [Previous::Other; Keyword::ALL.len()];
    let mut index = 0;
    while index < table.len() {
        table[index] = after_keyword(Keyword::ALL[index]);
        index += 1;
    }
    table
};

const fn after_keyword(keyword: Keyword) -> Previous {
    use Keyword::*;
    match keyword {
        True | False | Undef | ArgsWidth | EvalErrorId => Previous::Operand,
        CurrentFile | CurrentLine | CurrentPackage => Previous::Operand,
        Length | Dump | TypeName | CompileTypeName | Capacity | Address => Previous::TightOperator,
        IsReadOnly | IsFixedLength | IsOptions => Previous::TightOperator,
        Byte | Short | Int | Long | Float | Double | String | Object => Previous::Type,
        Void | Element | Mutable | Of => Previous::Type,
        Say | Print | Warn | Die | Stderr => Previous::Output,
        Class => Previous::Class,
        Use | Extends => Previous::UseOrExtends,
        Has | Method => Previous::HasOrMethod,
        My | Our => Previous::MyOrOur,
        _ => Previous::Other,
    }
}

impl Behind {
    #[inline(always)]
    pub(super) fn track(&mut self, kind: Kind) {
        use Previous::*;
        let previous = self.previous;
        self.previous = match kind {
            Kind::Operator(operator) => self.after_operator(operator),
            Kind::Keyword(keyword) => match (Previous::of_keyword(keyword), previous) {
                (Type, OpenParen | OutputParen) if keyword == Keyword::String => StringType,
                (Type, OpenParen | OutputParen | TypeName | Type | StringType) => Type,
                (Type, _) => Other,
                (after, _) => after,
            },
            Kind::Name => match previous {
                Arrow | CurrentClass => Operand,
                OpenParen | OutputParen | Type => TypeName,
                _ => Name,
            },
            Kind::Variable if previous == Boundary => FirstVariable,
            Kind::Variable if previous == MyOrOur => DeclaredVariable,
            Kind::Variable | Kind::Character | Kind::String => Operand,
            Kind::Int | Kind::Long | Kind::Float | Kind::Double => Number,
            Kind::HereDocument => Boundary,
            Kind::CurrentClass => CurrentClass,
            Kind::Error => Unknown,
            _ if kind.is_trivia() => return,
            _ => Other,
        };
    }

    #[inline(always)]
    fn after_operator(&mut self, operator: Operator) -> Previous {
        use Operator::{CloseBracket, Dot, MinusMinus, OpenBracket, Pipe, PlusPlus, Star};
        use Previous::*;
        match (operator, self.previous) {
            (Operator::OpenBrace, previous) => {
                self.braces =
                    self.braces << 1 | u64::from(matches!(previous, Arrow | Accessor | At));
                self.depth += 1;
                Boundary
            }
            (Operator::Semicolon, _) => Boundary,
            (Operator::CloseBrace, _) => {
                let ends_operand = self.braces & 1 == 1;
                (self.braces, self.depth) = (self.braces >> 1, self.depth.saturating_sub(1));
                if ends_operand { Accessor } else { Boundary }
            }
            // `$x->(int)` casts what stands before it.
            (Operator::OpenParen, Arrow) => Other,
            (Operator::OpenParen, Output) => OutputParen,
            (Operator::OpenParen, _) => OpenParen,
            (OpenBracket | CloseBracket | Star | Pipe | Dot, TypeName | Type | StringType) => Type,
            (Operator::CloseParen, TypeName | Type) => TightOperator,
            (Operator::CloseParen, StringType) => StringCast,
            (Operator::CloseParen, _) => Operand,
            (PlusPlus | MinusMinus, previous) if previous.ends_operand() => Operand,
            (CloseBracket, _) => Accessor,
            (Operator::Arrow, _) => Arrow,
            (Dot | Operator::DotEq, _) => Concatenation,
            (Operator::At, _) => At,
            (Operator::Bang, _) => TightOperator,
            _ => Other,
        }
    }
}

impl Previous {
    #[inline]
    pub(super) fn of_keyword(keyword: Keyword) -> Self {
        AFTER_KEYWORD[keyword as usize]
    }

    #[inline]
    pub(super) fn ends_operand(self) -> bool {
        use Previous::{Accessor, DeclaredVariable, FirstVariable, Number, Operand};
        matches!(self, Operand | Accessor | Number | FirstVariable | DeclaredVariable)
    }

    /// Whether the sign of `number`, which comes next, was probably meant as a subtraction.
    #[inline]
    pub(super) fn is_before_joined_minus(self, number: &str) -> bool {
        number.starts_with('-')
            && (self.ends_operand() || matches!(self, Self::Name | Self::TypeName))
    }
}

/// Whether `tokens`, which follow a `(`, complete a cast to a type other than `string`.
pub(super) fn is_cast<'a>(mut tokens: impl Iterator<Item = Token<'a>>) -> bool {
    use Previous::{OpenParen, StringType, TightOperator, Type, TypeName};
    let mut behind = Behind { previous: OpenParen, ..Behind::default() };
    let after_type = tokens.find(|token| {
        behind.track(token.kind);
        !matches!(behind.previous, Type | TypeName | StringType)
    });
    behind.previous == TightOperator && after_type.is_some_and(|it| it.is(Operator::CloseParen))
}

/// The tokens from `input` up to the first error, without trivia.
pub(super) fn tokens_from(input: Input<'_>) -> impl Iterator<Item = Token<'_>> {
    iterator(input, token).filter(|token| !token.is_trivia())
}
