//! The syntax tree. It keeps every token, so that nothing of the program is lost.

use std::fmt;

use tokenom::render::Visible;
use tokenom::spvm::{Kind, Token};

use super::Error;

pub enum Tree<'a> {
    Token(Token<'a>),
    Node {
        rule: Rule,
        height: u32,
        children: Vec<Tree<'a>>,
    },
    /// Stands for the tokens that were skipped after it.
    Error(Error),
}

/// What a node is. It is printed by this name.
#[derive(Clone, Copy, Debug, PartialEq)]
#[rustfmt::skip]
pub enum Rule {
    // class.rs
    Script, Class, Version, Use, Alias, Allow, Interface, Hook, Enum, EnumItem, ClassVariable, Field,
    Getter, Setter, Method, Parameter, Capture,
    // statement.rs
    Block, Statement, If, Elsif, Else, IfRequire, For, Foreach, While, Switch, Case, Default, Eval,
    Jump, Return, Die, Output, Builtin,
    // expression.rs
    Assignment, Conditional, Then, Or, And, BitOr, BitAnd, Equality, Comparison, Shift, Sum, Product,
    Prefix, PreIncrement, PostIncrement, Cast, TypeCheck, Chain, Arrow, Index, Key, Arguments,
    // operand.rs
    Declaration, Dereference, ArrayLength, Call, New, Array, Hash, Group, FieldTest, TypeId,
    // types.rs
    Type,
}

impl<'a> Tree<'a> {
    pub fn node(rule: Rule, children: impl Children<'a>) -> Self {
        Self::Node { rule, height: 1, children: Vec::with_capacity(children.count()) }
            .with(children)
    }

    /// Adds children to a node.
    pub fn with(mut self, more: impl Children<'a>) -> Self {
        if let Self::Node { height, children, .. } = &mut self {
            let old = children.len();
            more.append_to(children);
            *height =
                children[old..].iter().map(|child| child.height() + 1).fold(*height, u32::max);
        }
        self
    }

    pub fn is(&self, wanted: Rule) -> bool {
        matches!(self, Self::Node { rule, .. } if *rule == wanted)
    }

    pub fn height(&self) -> u32 {
        match self {
            Self::Token(_) | Self::Error(_) => 0,
            Self::Node { height, .. } => *height,
        }
    }

    pub fn first_token(&self) -> Option<Token<'a>> {
        match self {
            Self::Token(token) => Some(*token),
            Self::Node { children, .. } => children.first()?.first_token(),
            Self::Error(_) => None,
        }
    }

    pub fn collect_errors(&self, errors: &mut Vec<Error>) {
        match self {
            Self::Token(_) => {}
            Self::Node { children, .. } => children.iter().for_each(|it| it.collect_errors(errors)),
            Self::Error(error) => errors.push(error.clone()),
        }
    }

    /// A node that has only tokens takes one line, and any other a line for each child.
    fn write(&self, f: &mut fmt::Formatter<'_>, indent: usize) -> fmt::Result {
        match self {
            // The expanded view makes tokens that have no text, and pieces of strings.
            Self::Token(token) if token.is(Kind::String) && token.is_part() => {
                write!(f, "\"{}\"", Visible::line(token.text()))
            }
            Self::Token(token) => match token.kind() {
                Kind::Operator(operator) => write!(f, "{operator}"),
                _ => write!(f, "{}", Visible::line(token.text())),
            },
            Self::Error(_) => f.write_str("Error"),
            Self::Node { rule, height, children } => {
                write!(f, "{rule:?}")?;
                children.iter().try_for_each(|child| {
                    match height {
                        1 => f.write_str(" "),
                        _ => write!(f, "\n{:1$}", "", indent + 2),
                    }?;
                    child.write(f, indent + 2)
                })
            }
        }
    }
}

impl fmt::Display for Tree<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0).and_then(|()| writeln!(f))
    }
}

/// Whatever nom's combinators make of tokens and trees: tuples, options and lists of them.
pub trait Children<'a> {
    fn count(&self) -> usize;
    fn append_to(self, children: &mut Vec<Tree<'a>>);
}

impl<'a, T: Into<Tree<'a>>> Children<'a> for T {
    fn count(&self) -> usize {
        1
    }

    fn append_to(self, children: &mut Vec<Tree<'a>>) {
        children.push(self.into());
    }
}

impl<'a> From<Token<'a>> for Tree<'a> {
    fn from(token: Token<'a>) -> Self {
        Self::Token(token)
    }
}

impl<'a> From<Result<Tree<'a>, Error>> for Tree<'a> {
    fn from(recovered: Result<Self, Error>) -> Self {
        recovered.unwrap_or_else(Self::Error)
    }
}

macro_rules! collections {
    ($($collection:ident)*) => {$(
        impl<'a, T: Children<'a>> Children<'a> for $collection<T> {
            fn count(&self) -> usize {
                self.iter().map(T::count).sum()
            }

            fn append_to(self, children: &mut Vec<Tree<'a>>) {
                self.into_iter().for_each(|item| item.append_to(children));
            }
        }
    )*};
}

collections!(Option Vec);

macro_rules! tuples {
    ($(($($item:ident $index:tt)+))*) => {$(
        impl<'a, $($item: Children<'a>),+> Children<'a> for ($($item,)+) {
            fn count(&self) -> usize {
                0 $(+ self.$index.count())+
            }

            fn append_to(self, children: &mut Vec<Tree<'a>>) {
                $(self.$index.append_to(children);)+
            }
        }
    )*};
}

tuples!((A 0 B 1) (A 0 B 1 C 2) (A 0 B 1 C 2 D 3) (A 0 B 1 C 2 D 3 E 4));
