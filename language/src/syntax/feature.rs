//! The parts of Haskell and ML that typebench recognises but does not support.

/// Something that GHC or an ML compiler may accept, and typebench does not.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Feature {
    /// A `class` declaration.
    #[error("`class` declarations are not supported")]
    Class,
    /// An `instance` declaration, written out or derived on its own.
    #[error("`instance` declarations are not supported")]
    Instance,
    /// A `do` block.
    #[error("`do` notation is not supported")]
    Do,
    /// A fractional literal, or a name that deals in such numbers.
    #[error("floating point is not supported (`{0}`)")]
    FloatingPoint(String),
    /// An import of anything but the prelude.
    #[error("other modules are not supported (`{0}`)")]
    Module(String),
    /// A prelude name for input or output.
    #[error("input and output are not supported (`{0}`)")]
    InputOutput(String),
    /// A prelude name that has no meaning without classes.
    #[error("`{0}` needs type classes, which are not supported")]
    Overloaded(String),
    /// A range such as `[Red ..]`.
    #[error("a range of constructors needs the class `Enum`, and classes are not supported")]
    EnumeratedRange,
    /// A `foreign` declaration.
    #[error("`foreign` declarations are not supported")]
    Foreign,
    /// A `forall` or a context in a field, or in the argument of a type constructor.
    #[error("a polymorphic type is not supported here, only in annotations and around arrows")]
    NestedPolymorphism,
    /// A signature on a pattern that is not a plain parameter.
    #[error("a type on a pattern is not supported, except on a parameter of a single clause")]
    PatternSignature,
    /// A language extension, by GHC's name for it.
    #[error("the language extension {0} is not supported")]
    Extension(String),
    /// An import of a module that is neither among the program's files nor in the library.
    #[error("the module `{0}` was not found, and is not in typebench's library")]
    MissingModule(String),
    /// A cycle of imports, through this module.
    #[error("modules that import each other are not supported (`{0}`)")]
    ImportCycle(String),
    /// A name that GHC's module exports, and the library's does not.
    #[error("`{name}` of the module `{module}` is not in typebench's library")]
    LeftOut {
        /// The module.
        module: String,
        /// The name.
        name: String,
    },
    /// A context to the left of an arrow, or in a field.
    #[error("a class context is not supported here, only in front of a whole signature")]
    NestedContext,
    /// A class with more than this many superclasses, direct or not, like `Eq [a]` for `C a`.
    #[error(
        "more than {0} superclasses that constrain anything but the class's variable are not supported"
    )]
    IndirectSuperclasses(usize),
    /// A signature on a pattern, with a type variable that is not in scope.
    #[error("a pattern's signature that binds a type variable is not supported (`{0}`)")]
    BindingSignature(String),
    /// An update of a record with a polymorphic field, or a nested pattern on such a field.
    #[error("a polymorphic field can be built, selected or named, but not updated or taken apart")]
    PolymorphicField,
    /// A part of SML or OCaml.
    #[error("{part} are not supported in the ml syntax (`{spelling}`)")]
    Ml {
        /// Its name, in the plural.
        part: &'static str,
        /// The text that belongs to it.
        spelling: String,
    },
    /// A part of Standard ML or of its Basis, or a switch that does not go with it.
    #[error("not supported in the sml syntax: {0}")]
    Sml(String),
}

const FLOATING_POINT: &str = "Double Float Rational Fractional Floating RealFrac RealFloat / ** ^^ \
    pi exp log sqrt logBase sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh \
    recip fromRational toRational realToFrac truncate round ceiling floor properFraction \
    floatRadix floatDigits floatRange decodeFloat encodeFloat exponent significand scaleFloat \
    isNaN isInfinite isDenormalized isNegativeZero isIEEE";
const INPUT_OUTPUT: &str = "IO IOError print putChar putStr putStrLn getChar getLine getContents \
    interact readFile writeFile appendFile readIO readLn ioError userError";
const OVERLOADED: &str = "Word ReadS return >>= >> =<< fail fmap <$> <$ pure <*> <* *> mapM mapM_ \
    sequence sequence_ sequenceA traverse foldMap mempty mappend mconcat <> read reads readsPrec \
    readList readParen lex minBound maxBound toEnum fromEnum showsPrec showList";

impl Feature {
    /// Why a name of GHC's prelude is missing from ours, if it is one.
    pub(super) fn of_name(name: &str) -> Option<Feature> {
        let among = |names: &str| names.split(' ').any(|known| known == name);
        let name = || name.to_owned();
        if among(FLOATING_POINT) {
            Some(Feature::FloatingPoint(name()))
        } else if among(INPUT_OUTPUT) {
            Some(Feature::InputOutput(name()))
        } else {
            among(OVERLOADED).then(|| Feature::Overloaded(name()))
        }
    }

    pub(super) fn extension(name: &str) -> Feature {
        Feature::Extension(name.to_owned())
    }
}
