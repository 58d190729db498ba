-- Functions on lists, none of them generalised to Foldable.
module GHC.List
  ( all, and, any, break, concat, concatMap, cycle, drop, dropWhile, elem, errorEmptyList, filter,
    foldl, foldl', foldl1, foldl1', foldr, foldr1, head, init, iterate, iterate', last, length,
    lookup, map, maximum, minimum, notElem, null, or, product, repeat, replicate, reverse, scanl,
    scanl', scanl1, scanr, scanr1, span, splitAt, sum, tail, take, takeWhile, uncons, unzip, unzip3,
    zip, zip3, zipWith, zipWith3, (!!), (++)
  ) where

import Base hiding (all, and, any, concat, concatMap, elem, foldl, foldl', foldl1, foldr, foldr1,
    length, maximum, minimum, notElem, null, or, product, sum)
import Data.List hiding (all, and, any, concat, concatMap, elem, foldl, foldl', foldl1, foldr,
    foldr1, length, maximum, minimum, notElem, null, or, product, sum)
import GHC.Base

infix 4 `elem`, `notElem`

all, any :: (a -> Bool) -> [a] -> Bool
and, or :: [Bool] -> Bool
concat :: [[a]] -> [a]
concatMap :: (a -> [b]) -> [a] -> [b]
elem, notElem :: Eq a => a -> [a] -> Bool
errorEmptyList :: String -> a
foldl, foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl1, foldr1 :: (a -> a -> a) -> [a] -> a
length :: [a] -> Int
maximum, minimum :: Ord a => [a] -> a
null :: [a] -> Bool
product, sum :: Num a => [a] -> a
