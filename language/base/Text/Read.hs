-- Turning text into values.
module Text.Read
  ( Lexeme(..), Prec, Read(..), ReadPrec, ReadS, choice, get, lex, lexP, lift, look, minPrec,
    parens, pfail, prec, read, readEither, readListDefault, readListPrecDefault, readMaybe,
    readP_to_Prec, readParen, readPrec_to_P, readPrec_to_S, readS_to_Prec, reads, reset, step,
    (+++), (<++)
  ) where

import Base
import Text.ParserCombinators.ReadP hiding ((+++), (<++), choice, get, look, pfail)
import Text.Read.Lex hiding (lex)

type Prec = Int

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
choice :: [ReadPrec a] -> ReadPrec a
get :: ReadPrec Char
lexP :: ReadPrec Lexeme
lift :: ReadP a -> ReadPrec a
look :: ReadPrec String
minPrec :: Prec
parens, reset, step :: ReadPrec a -> ReadPrec a
pfail :: ReadPrec a
prec :: Prec -> ReadPrec a -> ReadPrec a
readEither :: Read a => String -> Either String a
readListDefault :: Read a => ReadS [a]
readListPrecDefault :: Read a => ReadPrec [a]
readMaybe :: Read a => String -> Maybe a
readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
