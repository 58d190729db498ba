-- Threads.
module Control.Concurrent
  ( Chan, MVar, QSem, QSemN, ThreadId, addMVarFinalizer, dupChan, forkFinally, forkIO, forkOS,
    forkOn, getChanContents, getNumCapabilities, isCurrentThreadBound, isEmptyMVar, killThread,
    modifyMVar, modifyMVarMasked, modifyMVarMasked_, modifyMVar_, myThreadId, newChan, newEmptyMVar,
    newMVar, newQSem, newQSemN, putMVar, readChan, readMVar, rtsSupportsBoundThreads,
    runInBoundThread, runInUnboundThread, setNumCapabilities, signalQSem, signalQSemN, swapMVar,
    takeMVar, threadCapability, threadDelay, throwTo, tryPutMVar, tryReadMVar, tryTakeMVar,
    waitQSem, waitQSemN, withMVar, withMVarMasked, writeChan, writeList2Chan, yield
  ) where

import Base
import Base.Thread
import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Exception

data QSem
data QSemN

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkIO, forkOS :: IO () -> IO ThreadId
forkOn :: Int -> IO () -> IO ThreadId
getNumCapabilities :: IO Int
isCurrentThreadBound :: IO Bool
killThread :: ThreadId -> IO ()
myThreadId :: IO ThreadId
newQSem :: Int -> IO QSem
newQSemN :: Int -> IO QSemN
rtsSupportsBoundThreads :: Bool
runInBoundThread, runInUnboundThread :: IO a -> IO a
setNumCapabilities, threadDelay :: Int -> IO ()
signalQSem, waitQSem :: QSem -> IO ()
signalQSemN, waitQSemN :: QSemN -> Int -> IO ()
threadCapability :: ThreadId -> IO (Int, Bool)
yield :: IO ()

-- Left out: forkIOWithUnmask forkOSWithUnmask forkOnWithUnmask mkWeakMVar mkWeakThreadId
-- Left out: threadWaitRead threadWaitReadSTM threadWaitWrite threadWaitWriteSTM
