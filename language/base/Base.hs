-- Internal: what the Prelude exports, and the types that its classes mention. Every program reads
-- this module, so nothing else belongs here. Lists, tuples and functions are syntax.
module Base
  ( Applicative(..), Bool(..), Bounded(..), Char, Double, Either(..), Enum(..), Eq(..), FilePath,
    Float, Floating(..), Foldable(..), Fractional(..), Functor(..), IO, IOError, IOException, Int(..), Int#,
    Integer, Integral(..), Maybe(..), Monad(..), MonadFail(..), Monoid(..), NonEmpty(..), Num(..),
    Ord(..), Ordering(..), Ratio, Rational, Read(..), ReadPrec, ReadS, Real(..), RealFloat(..),
    RealFrac(..), Semigroup(..), Show(..), ShowS, String, Traversable(..), Word, all, and, any,
    appendFile, asTypeOf, break, concat, concatMap, const, curry, cycle, drop, dropWhile, either,
    error, errorWithoutStackTrace, even, filter, flip, fromIntegral, fst, gcd, getChar, getContents,
    getLine, head, id, init, interact, ioError, iterate, last, lcm, lex, lines, lookup, map, mapM_,
    maybe, not, notElem, odd, or, otherwise, print, putChar, putStr, putStrLn, read, readFile,
    readIO, readLn, readParen, reads, realToFrac, repeat, replicate, reverse, scanl, scanl1, scanr,
    scanr1, seq, sequence_, showChar, showParen, showString, shows, snd, span, splitAt, subtract,
    tail, take, takeWhile, uncurry, undefined, unlines, until, unwords, unzip, unzip3, userError,
    words, writeFile, zip, zip3, zipWith, zipWith3, (!!), ($), ($!), (&&), (++), (.), (<$>), (=<<),
    (^), (^^), (||)
  ) where

infixr 9 .
infixr 8 **, ^, ^^
infixl 7 *, /, `div`, `mod`, `quot`, `rem`
infixl 6 +, -
infixr 6 <>
infixr 5 ++, :|
infix 4 /=, <, <=, ==, >, >=, `elem`, `notElem`
infixl 4 *>, <$, <$>, <*, <*>
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

data Bool = False | True
data Char
data Double
data Either a b = Left a | Right b
data Float
data Int = I# Int#
data Int#
data Integer
data IO a
data IOException
data Maybe a = Nothing | Just a
data NonEmpty a = a :| [a]
data Ordering = LT | EQ | GT
data Ratio a
data ReadPrec a
data Word

type FilePath = String
type IOError = IOException
type Rational = Ratio Integer
type ReadS a = String -> [(a, String)]
type ShowS = String -> String
type String = [Char]

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]

class Eq a where
  (==), (/=) :: a -> a -> Bool

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  (**), logBase :: a -> a -> a

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer

class Monad m => MonadFail m where
  fail :: String -> m a

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a

either :: (a -> c) -> (b -> c) -> Either a b -> c

all, any :: Foldable t => (a -> Bool) -> t a -> Bool
and, or :: Foldable t => t Bool -> Bool
concat :: Foldable t => t [a] -> [a]
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
-- Only list comprehensions use this one.
concatMapList :: (a -> [b]) -> [a] -> [b]
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()

(<$>) :: Functor f => (a -> b) -> f a -> f b

maybe :: b -> (a -> b) -> Maybe a -> b

lines, words :: String -> [String]
unlines, unwords :: [String] -> String

curry :: ((a, b) -> c) -> a -> b -> c
fst :: (a, b) -> a
snd :: (a, b) -> b
uncurry :: (a -> b -> c) -> (a, b) -> c

($), ($!) :: (a -> b) -> a -> b
(++) :: [a] -> [a] -> [a]
(.) :: (b -> c) -> (a -> b) -> a -> c
(=<<) :: Monad m => (a -> m b) -> m a -> m b
asTypeOf :: a -> a -> a
const :: a -> b -> a
flip :: (a -> b -> c) -> b -> a -> c
id :: a -> a
map :: (a -> b) -> [a] -> [b]
otherwise :: Bool
until :: (a -> Bool) -> (a -> a) -> a -> a

(&&), (||) :: Bool -> Bool -> Bool
not :: Bool -> Bool

error, errorWithoutStackTrace :: String -> a
undefined :: a

ioError :: IOError -> IO a
userError :: String -> IOError

(!!) :: [a] -> Int -> a
break, span :: (a -> Bool) -> [a] -> ([a], [a])
cycle, init, reverse, tail :: [a] -> [a]
drop, take :: Int -> [a] -> [a]
dropWhile, filter, takeWhile :: (a -> Bool) -> [a] -> [a]
head, last :: [a] -> a
iterate :: (a -> a) -> a -> [a]
lookup :: Eq a => a -> [(a, b)] -> Maybe b
repeat :: a -> [a]
replicate :: Int -> a -> [a]
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr :: (a -> b -> b) -> b -> [a] -> [b]
splitAt :: Int -> [a] -> ([a], [a])
unzip :: [(a, b)] -> ([a], [b])
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
zip :: [a] -> [b] -> [(a, b)]
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]

subtract :: Num a => a -> a -> a

seq :: a -> b -> b

lex :: ReadS String
readParen :: Bool -> ReadS a -> ReadS a

(^) :: (Num a, Integral b) => a -> b -> a
(^^) :: (Fractional a, Integral b) => a -> b -> a
even, odd :: Integral a => a -> Bool
fromIntegral :: (Integral a, Num b) => a -> b
gcd, lcm :: Integral a => a -> a -> a
realToFrac :: (Real a, Fractional b) => a -> b

showChar :: Char -> ShowS
showParen :: Bool -> ShowS -> ShowS
shows :: Show a => a -> ShowS
showString :: String -> ShowS

appendFile, writeFile :: FilePath -> String -> IO ()
getChar :: IO Char
getContents, getLine :: IO String
interact :: (String -> String) -> IO ()
print :: Show a => a -> IO ()
putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
readFile :: FilePath -> IO String
readIO :: Read a => String -> IO a
readLn :: Read a => IO a

read :: Read a => String -> a
reads :: Read a => ReadS a

instance Applicative ((->) r)
instance Applicative (Either e)
instance Applicative IO
instance Applicative Maybe
instance Applicative NonEmpty
instance Applicative ReadPrec
instance Applicative []
instance Monoid a => Applicative ((,) a)
instance (Monoid a, Monoid b) => Applicative ((,,) a b)
instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c)

instance Bounded ()
instance Bounded Bool
instance Bounded Char
instance Bounded Int
instance Bounded Ordering
instance Bounded Word
instance (Bounded a, Bounded b) => Bounded (a, b)
instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f)
    => Bounded (a, b, c, d, e, f)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g)
    => Bounded (a, b, c, d, e, f, g)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h)
    => Bounded (a, b, c, d, e, f, g, h)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
    Bounded i)
    => Bounded (a, b, c, d, e, f, g, h, i)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
    Bounded i, Bounded j)
    => Bounded (a, b, c, d, e, f, g, h, i, j)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
    Bounded i, Bounded j, Bounded k)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
    Bounded i, Bounded j, Bounded k, Bounded l)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
    Bounded i, Bounded j, Bounded k, Bounded l, Bounded m)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
    Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
    Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n, Bounded o)
    => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

instance Enum ()
instance Integral a => Enum (Ratio a)
instance Enum Bool
instance Enum Char
instance Enum Double
instance Enum Float
instance Enum Int
instance Enum Integer
instance Enum Ordering
instance Enum Word

instance Eq ()
instance (Eq a, Eq b) => Eq (Either a b)
instance Eq a => Eq (Maybe a)
instance Eq a => Eq (NonEmpty a)
instance Eq a => Eq (Ratio a)
instance Eq Bool
instance Eq Char
instance Eq Double
instance Eq Float
instance Eq IOException
instance Eq Int
instance Eq Integer
instance Eq Ordering
instance Eq Word
instance Eq a => Eq [a]
instance (Eq a, Eq b) => Eq (a, b)
instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) => Eq (a, b, c, d, e, f, g, h, i)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j)
    => Eq (a, b, c, d, e, f, g, h, i, j)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k)
    => Eq (a, b, c, d, e, f, g, h, i, j, k)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o)
    => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

instance Floating Double
instance Floating Float

instance Foldable (Either a)
instance Foldable Maybe
instance Foldable NonEmpty
instance Foldable []
instance Foldable ((,) a)

instance Integral a => Fractional (Ratio a)
instance Fractional Double
instance Fractional Float

instance Functor ((->) r)
instance Functor (Either a)
instance Functor IO
instance Functor Maybe
instance Functor NonEmpty
instance Functor ReadPrec
instance Functor []
instance Functor ((,) a)
instance Functor ((,,) a b)
instance Functor ((,,,) a b c)

instance Integral Int
instance Integral Integer
instance Integral Word

instance Monad ((->) r)
instance Monad (Either e)
instance Monad IO
instance Monad Maybe
instance Monad NonEmpty
instance Monad ReadPrec
instance Monad []
instance Monoid a => Monad ((,) a)
instance (Monoid a, Monoid b) => Monad ((,,) a b)
instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c)

instance MonadFail IO
instance MonadFail Maybe
instance MonadFail ReadPrec
instance MonadFail []

instance Monoid ()
instance Monoid a => Monoid (IO a)
instance Semigroup a => Monoid (Maybe a)
instance Monoid b => Monoid (a -> b)
instance Monoid Ordering
instance Monoid [a]
instance (Monoid a, Monoid b) => Monoid (a, b)
instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c)
instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d)
instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e)

instance Integral a => Num (Ratio a)
instance Num Double
instance Num Float
instance Num Int
instance Num Integer
instance Num Word

instance Ord ()
instance (Ord a, Ord b) => Ord (Either a b)
instance Ord a => Ord (Maybe a)
instance Ord a => Ord (NonEmpty a)
instance Integral a => Ord (Ratio a)
instance Ord Bool
instance Ord Char
instance Ord Double
instance Ord Float
instance Ord Int
instance Ord Integer
instance Ord Ordering
instance Ord Word
instance Ord a => Ord [a]
instance (Ord a, Ord b) => Ord (a, b)
instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) => Ord (a, b, c, d, e, f, g, h)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i)
    => Ord (a, b, c, d, e, f, g, h, i)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j)
    => Ord (a, b, c, d, e, f, g, h, i, j)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k)
    => Ord (a, b, c, d, e, f, g, h, i, j, k)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
    Ord n)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
    Ord n, Ord o)
    => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

instance Read ()
instance (Read a, Read b) => Read (Either a b)
instance Read a => Read (Maybe a)
instance Read a => Read (NonEmpty a)
instance (Integral a, Read a) => Read (Ratio a)
instance Read Bool
instance Read Char
instance Read Double
instance Read Float
instance Read Int
instance Read Integer
instance Read Ordering
instance Read Word
instance Read a => Read [a]
instance (Read a, Read b) => Read (a, b)
instance (Read a, Read b, Read c) => Read (a, b, c)
instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d)
instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e)
instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h)
    => Read (a, b, c, d, e, f, g, h)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i)
    => Read (a, b, c, d, e, f, g, h, i)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j)
    => Read (a, b, c, d, e, f, g, h, i, j)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k)
    => Read (a, b, c, d, e, f, g, h, i, j, k)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
    Read l)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
    Read l, Read m)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
    Read l, Read m, Read n)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
    Read l, Read m, Read n, Read o)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

instance Integral a => Real (Ratio a)
instance Real Double
instance Real Float
instance Real Int
instance Real Integer
instance Real Word

instance RealFloat Double
instance RealFloat Float

instance Integral a => RealFrac (Ratio a)
instance RealFrac Double
instance RealFrac Float

instance Semigroup ()
instance Semigroup (Either a b)
instance Semigroup a => Semigroup (IO a)
instance Semigroup a => Semigroup (Maybe a)
instance Semigroup (NonEmpty a)
instance Semigroup b => Semigroup (a -> b)
instance Semigroup Ordering
instance Semigroup [a]
instance (Semigroup a, Semigroup b) => Semigroup (a, b)
instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c)
instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d)
instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e)
    => Semigroup (a, b, c, d, e)

instance Show ()
instance (Show a, Show b) => Show (Either a b)
instance Show a => Show (Maybe a)
instance Show a => Show (NonEmpty a)
instance Show a => Show (Ratio a)
instance Show Bool
instance Show Char
instance Show Double
instance Show Float
instance Show IOException
instance Show Int
instance Show Integer
instance Show Ordering
instance Show Word
instance Show a => Show [a]
instance (Show a, Show b) => Show (a, b)
instance (Show a, Show b, Show c) => Show (a, b, c)
instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d)
instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e)
instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h)
    => Show (a, b, c, d, e, f, g, h)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i)
    => Show (a, b, c, d, e, f, g, h, i)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j)
    => Show (a, b, c, d, e, f, g, h, i, j)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k)
    => Show (a, b, c, d, e, f, g, h, i, j, k)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
    Show l)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
    Show l, Show m)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l, m)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
    Show l, Show m, Show n)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
    Show l, Show m, Show n, Show o)
    => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

instance Traversable (Either a)
instance Traversable Maybe
instance Traversable NonEmpty
instance Traversable []
instance Traversable ((,) a)
