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

/// Defines a language's `Kind`, each variant with the name that it displays as. A variant may hold an
/// enum that has an `ALL`.
macro_rules! kinds {
    ($(#[$about:meta])* pub enum Kind { $($(#[$doc:meta])* $variant:ident $(($group:ident))? = $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Kind { $($(#[$doc])* $variant $(($group))?,)* }

        impl Kind {
            /// Every kind, in the order of [`index`](Self::index).
            pub const ALL: &'static [Self] = &{
                let (mut all, mut next) = ([Self::Error; 0 $(+ 1 $(* $group::ALL.len())?)*], 0);
                $(let first = next;
                while next < first + 1 $(* $group::ALL.len())? {
                    all[next] = Self::$variant $(($group::ALL[next - first]))?;
                    next += 1;
                })*
                all
            };

            /// Its place in [`ALL`](Self::ALL), for tools such as rowan that want a small integer.
            /// A later release may number the kinds anew, so do not store it.
            pub const fn index(self) -> u16 {
                let (mut index, mut first) = (0, 0);
                $(if let Self::$variant { .. } = self {
                    index = first;
                }
                $(if let Self::$variant(member) = self {
                    index += member as $group as u16;
                })?
                first += 1 $(* $group::ALL.len() as u16)?;)*
                debug_assert!(index < first);
                index
            }
        }

        impl core::fmt::Display for Kind {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(match self { $(Self::$variant { .. } => $name,)* })
            }
        }
    };
}

pub(crate) use kinds;
