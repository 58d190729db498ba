-- The primitive operations on bits. Their types are read as if they were boxed.
module GHC.Prim (Int#, Word#, and#, int2Word#, not#, or#, seq, word2Int#, xor#) where

import Base

data Word#

and#, or#, xor# :: Word# -> Word# -> Word#
int2Word# :: Int# -> Word#
not# :: Word# -> Word#
word2Int# :: Word# -> Int#

-- Left out: *# BCO FUN RealWorld TYPE coerce magicDict
