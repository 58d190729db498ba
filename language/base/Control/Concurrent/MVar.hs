-- Boxes that threads fill and empty.
module Control.Concurrent.MVar
  ( MVar, addMVarFinalizer, isEmptyMVar, modifyMVar, modifyMVarMasked, modifyMVarMasked_,
    modifyMVar_, newEmptyMVar, newMVar, putMVar, readMVar, swapMVar, takeMVar, tryPutMVar,
    tryReadMVar, tryTakeMVar, withMVar, withMVarMasked
  ) where

import Base

data MVar a

addMVarFinalizer :: MVar a -> IO () -> IO ()
isEmptyMVar :: MVar a -> IO Bool
modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
newEmptyMVar :: IO (MVar a)
newMVar :: a -> IO (MVar a)
putMVar :: MVar a -> a -> IO ()
readMVar, takeMVar :: MVar a -> IO a
swapMVar :: MVar a -> a -> IO a
tryPutMVar :: MVar a -> a -> IO Bool
tryReadMVar, tryTakeMVar :: MVar a -> IO (Maybe a)
withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b

instance Eq (MVar a)

-- Left out: mkWeakMVar
