//! Keywords.

use nom::Parser;
use nom::combinator::map_opt;

use super::name::word;
use super::{Edition, Parsed};
use crate::Span;

use crate::form::vocabulary::vocabulary;

vocabulary! {
    /// A reserved word.
    pub enum Keyword {
        Alias = "alias",
        Allow = "allow",
        ArgsWidth = "args_width",
        As = "as",
        BasicTypeId = "basic_type_id",
        Break = "break",
        Byte = "byte",
        Can = "can",
        Case = "case",
        Class = "class",
        Cmp = "cmp",
        CompileTypeName = "compile_type_name",
        Copy = "copy",
        Default = "default",
        Die = "die",
        DivUint = "div_uint",
        DivUlong = "div_ulong",
        Double = "double",
        Dump = "dump",
        Else = "else",
        Elsif = "elsif",
        Enum = "enum",
        Eq = "eq",
        Eval = "eval",
        EvalErrorId = "eval_error_id",
        Extends = "extends",
        False = "false",
        Float = "float",
        For = "for",
        Ge = "ge",
        Gt = "gt",
        Has = "has",
        If = "if",
        Int = "int",
        Interface = "interface",
        InterfaceT = "interface_t",
        IsCompileType = "is_compile_type",
        IsError = "is_error",
        IsReadOnly = "is_read_only",
        IsType = "is_type",
        Isa = "isa",
        IsaError = "isa_error",
        Isweak = "isweak",
        Last = "last",
        Le = "le",
        Length = "length",
        Long = "long",
        Lt = "lt",
        MakeReadOnly = "make_read_only",
        Method = "method",
        ModUint = "mod_uint",
        ModUlong = "mod_ulong",
        MulnumT = "mulnum_t",
        Mutable = "mutable",
        My = "my",
        Native = "native",
        Ne = "ne",
        New = "new",
        NewStringLen = "new_string_len",
        Next = "next",
        Object = "object",
        Of = "of",
        Our = "our",
        Pointer = "pointer",
        Precompile = "precompile",
        Print = "print",
        Private = "private",
        Protected = "protected",
        Public = "public",
        Require = "require",
        Required = "required",
        Return = "return",
        Ro = "ro",
        Rw = "rw",
        Say = "say",
        Scalar = "scalar",
        Short = "short",
        Static = "static",
        String = "string",
        Switch = "switch",
        True = "true",
        TypeName = "type_name",
        Undef = "undef",
        Unless = "unless",
        Unweaken = "unweaken",
        Use = "use",
        Version = "version",
        Void = "void",
        Warn = "warn",
        Weaken = "weaken",
        While = "while",
        Wo = "wo",
        Init = "INIT",
        EndOfCode = "__END__",
        CurrentFile = "__FILE__",
        CurrentLine = "__LINE__",
        CurrentPackage = "__PACKAGE__",
        // Since 2026. `Keyword::since` relies on this order.
        Address = "address",
        BreakPoint = "break_point",
        Cache = "cache",
        Caller = "caller",
        Capacity = "capacity",
        CopyFields = "copy_fields",
        Delete = "delete",
        Diag = "diag",
        DiagLevel = "diag_level",
        DisableOptions = "disable_options",
        Element = "element",
        EnableOptions = "enable_options",
        Exists = "exists",
        Get = "get",
        IsFixedLength = "is_fixed_length",
        IsOptions = "is_options",
        MakeFixedLength = "make_fixed_length",
        Set = "set",
        SetCapacity = "set_capacity",
        SetLength = "set_length",
        VersionFrom = "version_from",
        Virtual = "virtual",
        WarnLevel = "warn_level",
        End = "END",
        Stderr = "STDERR",
    }
}

impl Keyword {
    /// The first edition in which the word is reserved.
    #[inline]
    pub fn since(self) -> Edition {
        if self < Self::Address { Edition::E2025 } else { Edition::E2026 }
    }

    /// The keyword of `edition` that the first `length` bytes of `text` spell.
    #[inline(always)]
    pub(super) fn find_in(edition: Edition, text: &[u8], length: usize) -> Option<Self> {
        Self::find(text, length).filter(|keyword| keyword.since() <= edition)
    }
}

/// A whole word that the default edition reserves.
///
/// Where a keyword serves as a name, as after `->`, is for [`token`](super::token) to say.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Keyword}};
/// assert_eq!(spvm::keyword(Span::new("class Foo"))?.1, Keyword::Class);
/// assert!(spvm::keyword(Span::new("classy")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn keyword<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Keyword, X> {
    keyword_in(Edition::default())(input)
}

/// [`keyword`] for one edition.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Edition}};
/// assert!(spvm::keyword_in(Edition::E2026)(Span::new("virtual")).is_ok());
/// assert!(spvm::keyword_in(Edition::E2025)(Span::new("virtual")).is_err());
/// ```
pub fn keyword_in<X: Clone>(edition: Edition) -> impl Fn(Span<'_, X>) -> Parsed<'_, Keyword, X> {
    move |input| {
        map_opt(word, |word| Keyword::find_in(edition, word.text.as_bytes(), word.text.len()))
            .parse(input)
    }
}

/// `true` or `false`.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::boolean(Span::new("false;"))?.1, false);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn boolean<X: Clone>(input: Span<'_, X>) -> Parsed<'_, bool, X> {
    map_opt(word, |word| word.text.parse().ok()).parse(input)
}
