-- Applies GHC's own functions to total and partial arguments, and prints all that can be seen of
-- each result: one expression on a line, then " ==> " and its value, or "bottom".
--
-- An infinite list differs from a partial one only in what lies beyond the part that is looked at.
{-# LANGUAGE FlexibleInstances, ScopedTypeVariables #-}
import Control.Exception
import Control.Monad
import Data.Char
import Data.Either
import Data.Function
import Data.List
import Data.Maybe
import Data.Ord
import Data.Tuple

-- Shows one value, and says whether there is one.
line :: Show a => String -> a -> IO Bool
line text value = do
  result <- try (evaluate (length (show value)))
  putStrLn (text ++ " ==> " ++ either (\(_ :: SomeException) -> "bottom") (const (show value)) result)
  return (isRight result)

on' :: String -> String -> String
on' function text = function ++ " (" ++ text ++ ")"

class Seen a where see :: String -> a -> IO ()
instance Seen Int where see text = void . line text
instance Seen Bool where see text = void . line text
instance Seen Char where see text = void . line text
instance Seen Ordering where see text = void . line text
instance Seen a => Seen [a] where
  see text = go 0 where
    go n xs = do
      let rest = on' ("drop " ++ show n) text
      exists <- line (on' "null" rest) (null xs)
      when (exists && not (null xs) && n < (7 :: Int)) $
        see (on' "head" rest) (head xs) >> go (n + 1) (tail xs)
instance Seen a => Seen (Maybe a) where
  see text value = do
    exists <- line (on' "isJust" text) (isJust value)
    when exists (mapM_ (see (on' "fromJust" text)) value)
instance (Seen a, Seen b) => Seen (a, b) where
  see text pair = do
    exists <- line (on' "(`seq` ())" text) (seq pair ())
    when exists (see (on' "fst" text) (fst pair) >> see (on' "snd" text) (snd pair))
instance (Seen a, Seen b, Seen c) => Seen (a, b, c) where
  see text triple = see (on' "(\\(a, b, c) -> (a, (b, c)))" text) ((\(a, b, c) -> (a, (b, c))) triple)
instance (Given a, Seen b) => Seen (a -> b) where
  see text f = forM_ (("undefined", undefined) : samples) $ \(name, x) -> see (on' text name) (f x)

class Given a where samples :: [(String, a)]
shown :: Show a => [a] -> [(String, a)]
shown = map (\x -> (show x, x))
instance Given Int where samples = shown [-1, 0, 2]
instance Given Bool where samples = shown [False, True]
instance Given Char where samples = shown "aF7 \t!"
instance Given (Int, Int) where samples = [("(1, undefined)", (1, undefined)), ("(1, 2)", (1, 2))]
instance Given (Maybe Int) where samples = ("Just undefined", Just undefined) : shown [Nothing, Just 1]
instance Given (Either Int Int) where samples = ("Left undefined", Left undefined) : shown [Left 1, Right 2]

-- Whole lists, and the same with an undefined end or an undefined element.
lists :: Show a => [[a]] -> [(String, [a])]
lists wholes = ("[]", []) : concat
  [ [ (show xs, xs), (show xs ++ " ++ undefined", xs ++ undefined)
    , ("undefined : " ++ show xs, undefined : xs), (show xs ++ " ++ [undefined]", xs ++ [undefined]) ]
  | xs <- wholes ]
instance Given [Int] where samples = ("[undefined]", [undefined]) : lists [[2], [2, 3, 2, 1]]
instance Given [Char] where samples = lists ["a", " a\n\nb ", "\1234\&5\SO\&H"]
instance Given [Bool] where samples = lists [[True], [False, True]]
instance Given [[Int]] where samples = ("[1 : undefined, [2]]", [1 : undefined, [2]]) : lists [[[1]], [[1, 2], [], [3]]]
instance Given [[Char]] where samples = ("['a' : undefined]", ['a' : undefined]) : lists [["a"], ["ab", "", "c"]]
instance Given [(Int, Int)] where samples = lists [[(2, 1), (0, 3), (2, 4)]]
instance Given [(Int, Int, Int)] where samples = lists [[(1, 2, 3)]]
instance Given [Maybe Int] where samples = lists [[Just 1, Nothing]]
instance Given [Either Int Int] where samples = lists [[Left 1, Right 2]]

instance Given (Int -> Int) where samples = [("const 1", const 1), ("negate", negate)]
instance Given (Int -> Bool) where samples = [("const False", const False), ("const True", const True), ("even", even)]
instance Given (Int -> [Int]) where samples = [("const [1]", const [1]), ("\\x -> [x, x]", \x -> [x, x])]
instance Given (Int -> Maybe Int) where samples = [("Just", Just), ("const Nothing", const Nothing)]
instance Given (Int -> Maybe (Int, Int)) where
  samples = [("\\x -> Just (1, x)", \x -> Just (1, x)), ("const (Just undefined)", const (Just undefined)), ("const Nothing", const Nothing)]
instance Given (Int -> Int -> Int) where samples = [("const", const), ("flip const", flip const), ("(-)", (-))]
instance Given (Int -> Int -> Bool) where samples = [("(==)", (==)), ("(<)", (<)), ("\\_ _ -> False", \_ _ -> False)]
instance Given (Int -> Int -> Ordering) where
  samples = [("compare", compare), ("comparing odd", comparing odd), ("\\_ _ -> EQ", \_ _ -> EQ)]
instance Given (Int -> Int -> Int -> Int) where samples = [("\\x _ _ -> x", \x _ _ -> x)]
instance Given ((Int, Int) -> Int) where samples = [("fst", fst), ("const 1", const 1)]
instance Given ([Char] -> [Char]) where samples = [("('x' :)", ('x' :))]

type I = Int
type L = [Int]
type P = Int -> Bool
type F = Int -> Int
type B = Int -> Int -> Int

main :: IO ()
main = do
  each ([("id", id), ("negate", negate), ("abs", abs), ("signum", signum), ("succ", succ),
    ("pred", pred), ("fromIntegral", fromIntegral)] :: [(String, I -> I)])
  each ([("(+)", (+)), ("(-)", (-)), ("(*)", (*)), ("div", div), ("mod", mod), ("quot", quot),
    ("rem", rem), ("seq", seq), ("const", const), ("asTypeOf", asTypeOf), ("max", max),
    ("min", min), ("subtract", subtract), ("gcd", gcd), ("lcm", lcm), ("(^)", (^))] :: [(String, I
    -> I -> I)])
  each ([("even", even), ("odd", odd)] :: [(String, I -> Bool)])
  each ([("divMod", divMod), ("quotRem", quotRem)] :: [(String, I -> I -> (I, I))])
  each ([("enumFrom", enumFrom), ("repeat", repeat)] :: [(String, I -> L)])
  each ([("enumFromThen", enumFromThen), ("enumFromTo", enumFromTo), ("replicate", replicate)] ::
    [(String, I -> I -> L)])
  see "enumFromThenTo" (enumFromThenTo :: I -> I -> I -> L)
  each ([("(==)", (==)), ("(/=)", (/=)), ("(<)", (<)), ("(<=)", (<=)), ("(>)", (>)), ("(>=)", (>=)),
    ("isPrefixOf", isPrefixOf), ("isSuffixOf", isSuffixOf), ("isInfixOf", isInfixOf)] :: [(String, L
    -> L -> Bool)])
  see "compare" (compare :: L -> L -> Ordering)
  each ([("($)", ($)), ("($!)", ($!))] :: [(String, F -> I -> I)])
  see "(.)" ((.) :: F -> F -> I -> I)
  see "flip" (flip :: B -> I -> I -> I)
  see "on" (on :: B -> F -> I -> I -> I)
  see "comparing" (comparing :: F -> I -> I -> Ordering)
  see "not" (not :: Bool -> Bool)
  each ([("(&&)", (&&)), ("(||)", (||))] :: [(String, Bool -> Bool -> Bool)])
  each ([("fst", fst), ("snd", snd)] :: [(String, (I, I) -> I)])
  see "swap" (swap :: (I, I) -> (I, I))
  see "curry" (curry :: ((I, I) -> I) -> I -> I -> I)
  see "uncurry" (uncurry :: B -> (I, I) -> I)
  see "maybe" (maybe :: I -> F -> Maybe I -> I)
  each ([("isJust", isJust), ("isNothing", isNothing)] :: [(String, Maybe I -> Bool)])
  see "fromJust" (fromJust :: Maybe I -> I)
  see "fromMaybe" (fromMaybe :: I -> Maybe I -> I)
  see "maybeToList" (maybeToList :: Maybe I -> L)
  see "listToMaybe" (listToMaybe :: L -> Maybe I)
  see "catMaybes" (catMaybes :: [Maybe I] -> L)
  see "mapMaybe" (mapMaybe :: (I -> Maybe I) -> L -> L)
  see "either" (either :: F -> F -> Either I I -> I)
  each ([("isLeft", isLeft), ("isRight", isRight)] :: [(String, Either I I -> Bool)])
  each ([("lefts", lefts), ("rights", rights)] :: [(String, [Either I I] -> L)])
  see "partitionEithers" (partitionEithers :: [Either I I] -> (L, L))
  each ([("map", map), ("sortOn", sortOn)] :: [(String, F -> L -> L)])
  each ([("(++)", (++)), ("(\\\\)", (\\)), ("union", union), ("intersect", intersect), ("max", max),
    ("min", min)] :: [(String, L -> L -> L)])
  each ([("filter", filter), ("takeWhile", takeWhile), ("dropWhile", dropWhile),
    ("dropWhileEnd", dropWhileEnd), ("findIndices", findIndices)] :: [(String, P -> L -> L)])
  each ([("head", head), ("last", last), ("length", length), ("sum", sum), ("product", product),
    ("maximum", maximum), ("minimum", minimum)] :: [(String, L -> I)])
  each ([("tail", tail), ("init", init), ("reverse", reverse), ("cycle", cycle), ("nub", nub),
    ("sort", sort)] :: [(String, L -> L)])
  see "null" (null :: L -> Bool)
  see "(!!)" ((!!) :: L -> I -> I)
  each ([("foldr", foldr), ("foldl", foldl), ("foldl'", foldl')] :: [(String, B -> I -> L -> I)])
  each ([("foldr1", foldr1), ("foldl1", foldl1)] :: [(String, B -> L -> I)])
  each ([("scanl", scanl), ("scanr", scanr)] :: [(String, B -> I -> L -> L)])
  each ([("scanl1", scanl1), ("scanr1", scanr1)] :: [(String, B -> L -> L)])
  each ([("and", and), ("or", or)] :: [(String, [Bool] -> Bool)])
  each ([("any", any), ("all", all)] :: [(String, P -> L -> Bool)])
  each ([("maximumBy", maximumBy), ("minimumBy", minimumBy)] :: [(String, (I -> I -> Ordering) -> L
    -> I)])
  see "concat" (concat :: [L] -> L)
  see "concatMap" (concatMap :: (I -> L) -> L -> L)
  see "iterate" (iterate :: F -> I -> L)
  see "unfoldr" (unfoldr :: (I -> Maybe (I, I)) -> I -> L)
  each ([("take", take), ("drop", drop), ("intersperse", intersperse), ("delete", delete),
    ("insert", insert), ("elemIndices", elemIndices)] :: [(String, I -> L -> L)])
  see "splitAt" (splitAt :: I -> L -> (L, L))
  see "stripPrefix" (stripPrefix :: L -> L -> Maybe L)
  each ([("span", span), ("break", break), ("partition", partition)] :: [(String, P -> L -> (L,
    L))])
  each ([("elem", elem), ("notElem", notElem)] :: [(String, I -> L -> Bool)])
  see "lookup" (lookup :: I -> [(I, I)] -> Maybe I)
  each ([("find", find), ("findIndex", findIndex)] :: [(String, P -> L -> Maybe I)])
  see "elemIndex" (elemIndex :: I -> L -> Maybe I)
  see "zip" (zip :: L -> L -> [(I, I)])
  see "zipWith" (zipWith :: B -> L -> L -> L)
  see "zipWith3" (zipWith3 :: (I -> B) -> L -> L -> L -> L)
  see "zip3" (zip3 :: L -> L -> L -> [(I, I, I)])
  see "unzip" (unzip :: [(I, I)] -> (L, L))
  see "unzip3" (unzip3 :: [(I, I, I)] -> (L, L, L))
  see "intercalate" (intercalate :: L -> [L] -> L)
  see "transpose" (transpose :: [L] -> [L])
  each ([("inits", inits), ("tails", tails), ("subsequences", subsequences),
    ("permutations", permutations), ("group", group)] :: [(String, L -> [L])])
  see "nubBy" (nubBy :: (I -> I -> Bool) -> L -> L)
  see "groupBy" (groupBy :: (I -> I -> Bool) -> L -> [L])
  see "insertBy" (insertBy :: (I -> I -> Ordering) -> I -> L -> L)
  see "sortBy" (sortBy :: (I -> I -> Ordering) -> L -> L)
  each ([("isDigit", isDigit), ("isUpper", isUpper), ("isLower", isLower), ("isAlpha", isAlpha),
    ("isLetter", isLetter), ("isAlphaNum", isAlphaNum), ("isSpace", isSpace)] :: [(String, Char ->
    Bool)])
  each ([("toUpper", toUpper), ("toLower", toLower)] :: [(String, Char -> Char)])
  each ([("ord", ord), ("digitToInt", digitToInt)] :: [(String, Char -> I)])
  each ([("chr", chr), ("intToDigit", intToDigit)] :: [(String, I -> Char)])
  each ([("lines", lines), ("words", words)] :: [(String, String -> [String])])
  each ([("unlines", unlines), ("unwords", unwords)] :: [(String, [String] -> String)])
  see "showChar" (showChar :: Char -> ShowS)
  see "showString" (showString :: String -> ShowS)
  see "showParen" (showParen :: Bool -> ShowS -> ShowS)
  see "shows" (shows :: I -> ShowS)
  see "show" (show :: Maybe I -> String)
  see "show" (show :: (I, I) -> String)
  see "until (> 1) (+ 1)" (until (> 1) (+ 1) :: I -> I)
  see "(fix . (:))" (fix . (:) :: I -> L)
  see "(show . (1 :))" (show . (1 :) :: L -> String)
  see "(drop 7 . show . ('a' :))" (drop 7 . show . ('a' :))
  see "(show . ('a' :))" (show . ('a' :))
  where
    each :: Seen a => [(String, a)] -> IO ()
    each = mapM_ (uncurry see)
