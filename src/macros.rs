//! Definitions that each of our three languages repeats with its own types.

/// Gives a language's module its short names for the shared types.
macro_rules! aliases {
    ($language:ident, $name:literal) => {
        #[doc = concat!("A token of ", $name, ".")]
        pub type Token<'a> = crate::Token<'a, $language>;
        #[doc = concat!("An error or a warning about ", $name, " source.")]
        pub type Diagnostic = crate::Diagnostic<$language>;
        #[doc = concat!("The lazy, recovering lexer for ", $name, ".")]
        pub type Lexer<'a> = crate::Lexer<'a, $language>;
        #[doc = concat!("Tokens of ", $name, " as the input of a nom parser.")]
        pub type TokenSlice<'a> = crate::TokenSlice<'a, $language>;
        /// The same, for a parser whose results outlive the list of tokens.
        pub type Tokens<'tokens, 'source> = crate::Tokens<'tokens, 'source, $language>;
        /// The input of [`token`]. Make one with `Input::from(source)`.
        pub type Input<'a> = crate::Span<'a, Context>;
        /// What each parser here returns: the rest of the input and a `T`, or a [`Diagnostic`].
        pub type Parsed<'a, T, X = ()> = nom::IResult<crate::Span<'a, X>, T, Diagnostic>;
    };
}

pub(crate) use aliases;

/// Gives a `Kind` its list and its numbers. The variants after the `;` hold an enum of their own
/// name, which has an `ALL`.
macro_rules! numbered_kinds {
    ($module:literal: $($plain:ident)*; $($group:ident)*) => {
        impl Kind {
            /// Every kind, in the order of [`index`](Self::index).
            pub const ALL: &'static [Self] = &{
                const PLAIN: &[Kind] = &[$(Kind::$plain),*];
                let mut all = [Kind::Error; PLAIN.len() $(+ $group::ALL.len())*];
                all.split_at_mut(PLAIN.len()).0.copy_from_slice(PLAIN);
                $(let mut member = 0;
                while member < $group::ALL.len() {
                    let kind = Kind::$group($group::ALL[member]);
                    all[kind.index() as usize] = kind;
                    member += 1;
                })*
                all
            };

            /// Its place in [`ALL`](Self::ALL), for tools such as rowan that want a small integer.
            /// A later release may number the kinds anew, so do not store it.
            ///
            /// ```
            #[doc = concat!("# use tokenom::", $module, "::Kind;")]
            /// assert_eq!(Kind::ALL[usize::from(Kind::String.index())], Kind::String);
            /// ```
            #[allow(unused_assignments)]
            pub const fn index(self) -> u16 {
                enum Plain { $($plain,)* Count }
                let mut first = Plain::Count as u16;
                $(if let Self::$group(member) = self {
                    return first + member as u16;
                }
                first += $group::ALL.len() as u16;)*
                match self {
                    $(Self::$plain => Plain::$plain as u16,)*
                    $(Self::$group(_))|* => unreachable!(),
                }
            }
        }
    };
}

pub(crate) use numbered_kinds;
