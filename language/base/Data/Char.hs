-- Classifying and converting characters.
module Data.Char
  ( Char, GeneralCategory(..), chr, digitToInt, generalCategory, intToDigit, isAlpha, isAlphaNum,
    isAscii, isAsciiLower, isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1, isLetter,
    isLower, isMark, isNumber, isOctDigit, isPrint, isPunctuation, isSeparator, isSpace, isSymbol,
    isUpper, lexLitChar, ord, readLitChar, showLitChar, toLower, toTitle, toUpper
  ) where

import Base
import Data.Ix

data GeneralCategory = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter
    | OtherLetter | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber
    | LetterNumber | OtherNumber | ConnectorPunctuation | DashPunctuation | OpenPunctuation
    | ClosePunctuation | InitialQuote | FinalQuote | OtherPunctuation | MathSymbol | CurrencySymbol
    | ModifierSymbol | OtherSymbol | Space | LineSeparator | ParagraphSeparator | Control | Format
    | Surrogate | PrivateUse | NotAssigned

chr, intToDigit :: Int -> Char
digitToInt, ord :: Char -> Int
generalCategory :: Char -> GeneralCategory
isAlpha, isAlphaNum, isAscii, isAsciiLower, isAsciiUpper, isControl, isDigit :: Char -> Bool
isHexDigit, isLatin1, isLetter, isLower, isMark, isNumber, isOctDigit, isPrint :: Char -> Bool
isPunctuation, isSeparator, isSpace, isSymbol, isUpper :: Char -> Bool
lexLitChar :: ReadS String
readLitChar :: ReadS Char
showLitChar :: Char -> ShowS
toLower, toTitle, toUpper :: Char -> Char

instance Bounded GeneralCategory
instance Enum GeneralCategory
instance Eq GeneralCategory
instance Ix GeneralCategory
instance Ord GeneralCategory
instance Read GeneralCategory
instance Show GeneralCategory
