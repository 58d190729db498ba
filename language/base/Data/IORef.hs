-- Mutable references in IO.
module Data.IORef
  ( IORef, atomicModifyIORef, atomicModifyIORef', atomicWriteIORef, modifyIORef, modifyIORef',
    newIORef, readIORef, writeIORef
  ) where

import Base

data IORef a

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicWriteIORef, writeIORef :: IORef a -> a -> IO ()
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a

instance Eq (IORef a)

-- Left out: mkWeakIORef
