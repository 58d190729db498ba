-- The prelude of typebench: Haskell's usual names, with types that need no classes.
--
-- Each paragraph holds one name: its fixity if it has one, its signature on one line, and its
-- clauses. The index in prelude.rs relies on that shape.

-- The primitives, which the evaluator knows by name:
--   + - * div mod quot rem == /= < <= > >= seq error undefined bot showsAt ord chr

infixl 6 +
(+) :: Int -> Int -> Int

infixl 6 -
(-) :: Int -> Int -> Int

infixl 7 *
(*) :: Int -> Int -> Int

infixl 7 `div`
div :: Int -> Int -> Int

infixl 7 `mod`
mod :: Int -> Int -> Int

infixl 7 `quot`
quot :: Int -> Int -> Int

infixl 7 `rem`
rem :: Int -> Int -> Int

infix 4 ==
(==) :: a -> a -> Bool

infix 4 /=
(/=) :: a -> a -> Bool

infix 4 <
(<) :: a -> a -> Bool

infix 4 <=
(<=) :: a -> a -> Bool

infix 4 >
(>) :: a -> a -> Bool

infix 4 >=
(>=) :: a -> a -> Bool

infixr 0 `seq`
seq :: a -> b -> b

error :: [Char] -> a

undefined :: a

bot :: a

showsAt :: Int -> a -> [Char] -> [Char]

ord :: Char -> Int

chr :: Int -> Char

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

infixr 9 .
(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

infixr 0 $
($) :: (a -> b) -> a -> b
f $ x = f x

infixr 0 $!
($!) :: (a -> b) -> a -> b
f $! x = seq x (f x)

until :: (a -> Bool) -> (a -> a) -> a -> a
until done f x = if done x then x else until done f (f x)

asTypeOf :: a -> a -> a
asTypeOf x _ = x

fix :: (a -> a) -> a
fix f = f (fix f)

infixl 0 `on`
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine f x y = combine (f x) (f y)

errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace = error

-- Truth values and comparison

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not x = if x then False else True

infixr 3 &&
(&&) :: Bool -> Bool -> Bool
x && y = if x then y else False

infixr 2 ||
(||) :: Bool -> Bool -> Bool
x || y = if x then True else y

compare :: a -> a -> Ordering
compare x y = if x < y then LT else if x == y then EQ else GT

comparing :: (b -> a) -> b -> b -> Ordering
comparing f x y = compare (f x) (f y)

max :: a -> a -> a
max x y = if x <= y then y else x

min :: a -> a -> a
min x y = if x <= y then x else y

-- Numbers

negate :: Int -> Int
negate n = 0 - n

abs :: Int -> Int
abs n = if n < 0 then 0 - n else n

signum :: Int -> Int
signum n = if n < 0 then -1 else min n 1

subtract :: Int -> Int -> Int
subtract m n = n - m

succ :: Int -> Int
succ n = n + 1

pred :: Int -> Int
pred n = n - 1

iszero :: Int -> Bool
iszero n = n == 0

even :: Int -> Bool
even n = rem n 2 == 0

odd :: Int -> Bool
odd n = rem n 2 /= 0

divMod :: Int -> Int -> (Int, Int)
divMod m n = seq (div m n) (div m n, mod m n)

quotRem :: Int -> Int -> (Int, Int)
quotRem m n = seq (quot m n) (quot m n, rem m n)

gcd :: Int -> Int -> Int
gcd m 0 = abs m
gcd m n = gcd n (rem m n)

lcm :: Int -> Int -> Int
lcm m n = if n == 0 || m == 0 then 0 else abs (quot m (gcd m n) * n)

infixr 8 ^
(^) :: Int -> Int -> Int
m ^ n
  | n < 0 = error "Negative exponent"
  | n == 0 = 1
  | otherwise = m * m ^ (n - 1)

fromIntegral :: Int -> Int
fromIntegral n = n

fromInteger :: Int -> Int
fromInteger n = n

toInteger :: Int -> Int
toInteger n = n

enumFrom :: Int -> [Int]
enumFrom n = seq n (iterate (+ 1) n)

enumFromThen :: Int -> Int -> [Int]
enumFromThen m n = seq m (seq n (iterate (+ (n - m)) m))

enumFromTo :: Int -> Int -> [Int]
enumFromTo m n = if m < n then m : enumFromTo (m + 1) n else [m | m == n]

enumFromThenTo :: Int -> Int -> Int -> [Int]
enumFromThenTo m n end = takeWhile (if n >= m then (<= end) else (>= end)) (enumFromThen m n)

-- Tuples, Maybe and Either

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe none _ Nothing = none
maybe _ f (Just x) = f x

isJust :: Maybe a -> Bool
isJust = maybe False (const True)

isNothing :: Maybe a -> Bool
isNothing = maybe True (const False)

fromJust :: Maybe a -> a
fromJust = maybe (error "Maybe.fromJust: Nothing") id

fromMaybe :: a -> Maybe a -> a
fromMaybe none = maybe none id

maybeToList :: Maybe a -> [a]
maybeToList = maybe [] (: [])

listToMaybe :: [a] -> Maybe a
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

catMaybes :: [Maybe a] -> [a]
catMaybes = concatMap maybeToList

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f xs = catMaybes (map f xs)

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

isLeft :: Either a b -> Bool
isLeft = either (const True) (const False)

isRight :: Either a b -> Bool
isRight = either (const False) (const True)

lefts :: [Either a b] -> [a]
lefts choices = [x | Left x <- choices]

rights :: [Either a b] -> [b]
rights choices = [y | Right y <- choices]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers choices = seq (takeWhile isLeft choices) (lefts choices, rights choices)

-- Lists

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

infixr 5 ++
(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keeps (x : xs) = if keeps x then x : filter keeps xs else filter keeps xs

head :: [a] -> a
head (x : _) = x
head [] = error "Prelude.head: empty list"

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = error "Prelude.tail: empty list"

last :: [a] -> a
last [x] = x
last (_ : xs) = last xs
last [] = error "Prelude.last: empty list"

init :: [a] -> [a]
init [_] = []
init (x : xs) = x : init xs
init [] = error "Prelude.init: empty list"

null :: [a] -> Bool
null [] = True
null _ = False

length :: [a] -> Int
length [] = 0
length (_ : xs) = 1 + length xs

infixl 9 !!
(!!) :: [a] -> Int -> a
xs !! n = case drop n xs of
  x : _ | n >= 0 -> x
  _ -> error "Prelude.!!: index out of range"

reverse :: [a] -> [a]
reverse = foldl (flip (:)) []

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ end [] = end
foldr f end (x : xs) = f x (foldr f end xs)

foldl :: (b -> a -> b) -> b -> [a] -> b
foldl _ sofar [] = sofar
foldl f sofar (x : xs) = foldl f (f sofar x) xs

foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' _ sofar [] = sofar
foldl' f sofar (x : xs) = seq sofar (foldl' f (f sofar x) xs)

foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 f xs = foldr f (last xs) (init xs)

foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 f xs = foldl f (head xs) (tail xs)

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f sofar xs = sofar : if null xs then [] else scanl f (f sofar (head xs)) (tail xs)

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr f end = foldr (\x later -> f x (head later) : later) [end]

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 f xs = scanr f (last xs) (init xs)

and :: [Bool] -> Bool
and = foldr (&&) True

or :: [Bool] -> Bool
or = foldr (||) False

any :: (a -> Bool) -> [a] -> Bool
any holds xs = or (map holds xs)

all :: (a -> Bool) -> [a] -> Bool
all holds xs = and (map holds xs)

sum :: [Int] -> Int
sum = foldr (+) 0

product :: [Int] -> Int
product = foldr (*) 1

maximum :: [a] -> a
maximum = maximumBy compare

minimum :: [a] -> a
minimum = minimumBy compare

maximumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy order (x : y : later) = seq x $ case order x y of
  GT -> maximumBy order (x : later)
  _ -> maximumBy order (y : later)
maximumBy _ xs = head xs

minimumBy :: (a -> a -> Ordering) -> [a] -> a
minimumBy order = maximumBy (\x y -> if order x y == GT then LT else GT)

concat :: [[a]] -> [a]
concat = foldr (++) []

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = x : repeat x

replicate :: Int -> a -> [a]
replicate n x = take n (repeat x)

cycle :: [a] -> [a]
cycle [] = error "Prelude.cycle: empty list"
cycle xs = xs ++ cycle xs

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = maybe [] (\(x, next) -> x : unfoldr step next) (step seed)

take :: Int -> [a] -> [a]
take n xs = if n <= 0 then [] else case xs of { [] -> []; y : ys -> y : take (n - 1) ys }

drop :: Int -> [a] -> [a]
drop n xs = if n <= 0 then xs else case xs of { [] -> []; _ : ys -> drop (n - 1) ys }

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = if n > 0 && null xs then ([], []) else (take n xs, drop n xs)

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile holds = foldr (\x later -> if holds x then x : later else []) []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ [] = []
dropWhile holds (x : xs) = if holds x then dropWhile holds xs else x : xs

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd holds (x : xs) = if all holds (x : xs) then [] else x : dropWhileEnd holds xs

stripPrefix :: [a] -> [a] -> Maybe [a]
stripPrefix prefix xs = if isPrefixOf prefix xs then Just (drop (length prefix) xs) else Nothing

span :: (a -> Bool) -> [a] -> ([a], [a])
span holds xs = seq (takeWhile holds xs) (takeWhile holds xs, dropWhile holds xs)

break :: (a -> Bool) -> [a] -> ([a], [a])
break holds = span (not . holds)

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition holds xs = seq (takeWhile holds xs) (filter holds xs, filter (not . holds) xs)

infix 4 `elem`
elem :: a -> [a] -> Bool
elem x = any (x ==)

infix 4 `notElem`
notElem :: a -> [a] -> Bool
notElem x = all (x /=)

lookup :: a -> [(a, b)] -> Maybe b
lookup key pairs = listToMaybe [value | (other, value) <- pairs, key == other]

find :: (a -> Bool) -> [a] -> Maybe a
find holds xs = listToMaybe (filter holds xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices holds xs = [index | (x, index) <- zip xs [0 ..], holds x]

elemIndices :: a -> [a] -> [Int]
elemIndices x = findIndices (x ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex holds xs = listToMaybe (findIndices holds xs)

elemIndex :: a -> [a] -> Maybe Int
elemIndex x = findIndex (x ==)

zip :: [a] -> [b] -> [(a, b)]
zip = zipWith (,)

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 = zipWith3 (,,)

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f xs ys = zipWith id (zipWith f xs ys)

unzip :: [(a, b)] -> ([a], [b])
unzip pairs = seq [() | (_, _) <- pairs] ([x | (x, _) <- pairs], [y | (_, y) <- pairs])

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 triples = seq [() | (_, _, _) <- triples]
  ([x | (x, _, _) <- triples], [y | (_, y, _) <- triples], [z | (_, _, z) <- triples])

intersperse :: a -> [a] -> [a]
intersperse between xs = drop 1 (concatMap (\x -> [between, x]) xs)

intercalate :: [a] -> [[a]] -> [a]
intercalate between parts = concat (intersperse between parts)

transpose :: [[a]] -> [[a]]
transpose rows = case filter (not . null) rows of
  [] -> []
  full -> map head full : transpose (map tail full)

inits :: [a] -> [[a]]
inits = scanl (\sofar x -> sofar ++ [x]) []

tails :: [a] -> [[a]]
tails xs = xs : if null xs then [] else tails (tail xs)

subsequences :: [a] -> [[a]]
subsequences xs = [] : case xs of
  [] -> []
  x : later -> tail [both | rest <- subsequences later, both <- [rest, x : rest]]

permutations :: [a] -> [[a]]
permutations xs = xs : [ take index mixed ++ x : drop index mixed ++ back
                       | (front, x : back) <- zip (inits xs) (tails xs)
                       , mixed <- permutations (reverse front)
                       , index <- [0 .. length front - 1] ]

isPrefixOf :: [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isPrefixOf _ _ = False

isSuffixOf :: [a] -> [a] -> Bool
isSuffixOf xs ys = case splitAt (length (zip xs ys)) xs of
  (front, []) -> front == drop (length ys - length front) ys
  _ -> False

isInfixOf :: [a] -> [a] -> Bool
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)

nub :: [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ [] = []
nubBy same (x : xs) = x : nubBy same (filter (not . same x) xs)

delete :: a -> [a] -> [a]
delete x xs = takeWhile (x /=) xs ++ drop 1 (dropWhile (x /=) xs)

infix 5 \\
(\\) :: [a] -> [a] -> [a]
xs \\ ys = foldl (flip delete) xs ys

union :: [a] -> [a] -> [a]
union xs ys = xs ++ (nub ys \\ xs)

intersect :: [a] -> [a] -> [a]
intersect xs ys = if null xs || null ys then [] else filter (`elem` ys) xs

group :: [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : takeWhile (same x) xs) : groupBy same (dropWhile (same x) xs)

insert :: a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order x (y : ys) | GT <- order x y = y : insertBy order x ys
insertBy _ x ys = x : ys

sort :: [a] -> [a]
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order = foldr (insertBy order) []

sortOn :: (a -> b) -> [a] -> [a]
sortOn f xs = [seq (f x) x | x <- sortBy (comparing f) xs]

-- Characters and text. The tests on characters know ASCII only.

isDigit :: Char -> Bool
isDigit c = '0' <= c && c <= '9'

isUpper :: Char -> Bool
isUpper c = 'A' <= c && c <= 'Z'

isLower :: Char -> Bool
isLower c = 'a' <= c && c <= 'z'

isAlpha :: Char -> Bool
isAlpha c = isUpper c || isLower c

isLetter :: Char -> Bool
isLetter = isAlpha

isAlphaNum :: Char -> Bool
isAlphaNum c = isAlpha c || isDigit c

isSpace :: Char -> Bool
isSpace c = c == ' ' || '\t' <= c && c <= '\r'

toUpper :: Char -> Char
toUpper c = if isLower c then chr (ord c - 32) else c

toLower :: Char -> Char
toLower c = if isUpper c then chr (ord c + 32) else c

digitToInt :: Char -> Int
digitToInt c = fromJust (elemIndex (toLower c) "0123456789abcdef")

intToDigit :: Int -> Char
intToDigit n = "0123456789abcdef" !! n

lines :: [Char] -> [[Char]]
lines [] = []
lines text = takeWhile (/= '\n') text : lines (drop 1 (dropWhile (/= '\n') text))

unlines :: [[Char]] -> [Char]
unlines = concatMap (++ "\n")

words :: [Char] -> [[Char]]
words text = case break isSpace (dropWhile isSpace text) of
  ([], _) -> []
  (word, rest) -> word : words rest

unwords :: [[Char]] -> [Char]
unwords = intercalate " "

show :: a -> [Char]
show x = showsAt 0 x ""

shows :: a -> [Char] -> [Char]
shows = showsAt 0

showChar :: Char -> [Char] -> [Char]
showChar = (:)

showString :: [Char] -> [Char] -> [Char]
showString = (++)

showParen :: Bool -> ([Char] -> [Char]) -> [Char] -> [Char]
showParen needed inside = if needed then showChar '(' . inside . showChar ')' else inside
