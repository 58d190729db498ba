-- Parsers that follow all alternatives at once.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, between, chainl, chainl1, chainr, chainr1, char, choice, count, endBy, endBy1,
    eof, gather, get, look, many, many1, manyTill, munch, munch1, option, optional, pfail,
    readP_to_S, readS_to_P, satisfy, sepBy, sepBy1, skipMany, skipMany1, skipSpaces, string, (+++),
    (<++)
  ) where

import Base
import Base.Alternative hiding (many)

infixr 5 +++, <++

data ReadP a

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
char :: Char -> ReadP Char
choice :: [ReadP a] -> ReadP a
count :: Int -> ReadP a -> ReadP [a]
endBy, endBy1, sepBy, sepBy1 :: ReadP a -> ReadP sep -> ReadP [a]
eof, skipSpaces :: ReadP ()
gather :: ReadP a -> ReadP (String, a)
get :: ReadP Char
look :: ReadP String
many, many1 :: ReadP a -> ReadP [a]
manyTill :: ReadP a -> ReadP end -> ReadP [a]
munch, munch1 :: (Char -> Bool) -> ReadP String
option :: a -> ReadP a -> ReadP a
optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
pfail :: ReadP a
readP_to_S :: ReadP a -> ReadS a
readS_to_P :: ReadS a -> ReadP a
satisfy :: (Char -> Bool) -> ReadP Char
string :: String -> ReadP String

instance Alternative ReadP
instance Applicative ReadP
instance Functor ReadP
instance Monad ReadP
instance MonadFail ReadP
instance MonadPlus ReadP
