-- Compares each module Ours.M of the current directory with GHC's module M. Run by .ci/base.
-- Usage: base.hs LIBDIR MODULE...
--
-- An entity of ours is paired with the entity that GHC exports under the same name from the same
-- module. Both are then described as text, in GHC's names, and the texts must be equal.
module Main (main) where

import Control.Monad
import Data.List
import qualified Data.Map as Map
import Data.Maybe
import qualified Data.Set as Set
import GHC
import GHC.Builtin.Types.Prim (funTyCon)
import GHC.Core.Class (classSCTheta)
import GHC.Core.ConLike (ConLike (..))
import GHC.Core.InstEnv (instEnvElts, is_cls_nm, is_dfun, is_tys)
import GHC.Core.PatSyn (patSynSig)
import GHC.Core.TyCo.Rep (Type (..))
import GHC.Plugins hiding ((<>))
import System.Environment (getArgs)
import System.Exit (exitFailure)

-- | For each of our entities, GHC's.
type Pairing = Map.Map Name Name

-- | A module of ours: what it exports, what GHC's exports (if it is public), and its text.
data Library = Library
  { title :: String, ours :: ModuleInfo, theirs :: Maybe [Name], source :: [String] }

main :: IO ()
main = do
  libdir : titles <- getArgs
  faults <- runGhc (Just libdir) $ do
    libraries <- loadLibraries titles
    let pairs = concatMap pairsOf libraries
        pairing = Map.fromList pairs
    entityFaults <- concat <$> mapM (compareEntity pairing) (Map.toList pairing)
    instanceFaults <- compareInstances pairing libraries
    report (length (mapMaybe theirs libraries)) "public modules"
    report (length pairs) "exports"
    report (length (concatMap leftOut libraries)) "exports left out"
    report (Map.size pairing) "entities"
    pure (concatMap (compareExports pairing) libraries ++ identityFaults pairs
            ++ entityFaults ++ instanceFaults)
  mapM_ (putStrLn . ("base: " ++)) faults
  putStrLn (show (length faults) ++ " differences")
  unless (null faults) exitFailure

report :: Int -> String -> Ghc ()
report count what = liftIO (putStrLn (show count ++ " " ++ what))

loadLibraries :: [String] -> Ghc [Library]
loadLibraries titles = do
  initial <- getSessionDynFlags
  (flags, _, _) <- parseDynamicFlags initial $ map noLoc $ words
    "-fno-code -w -XHaskell2010 -XNoImplicitPrelude -XFlexibleContexts -XFlexibleInstances \
    \-XRankNTypes -XMultiParamTypeClasses -XUndecidableInstances -XMagicHash"
  _ <- setSessionDynFlags flags { ghcLink = NoLink }
  setTargets =<< mapM (\name -> guessTarget (fileOf name) Nothing) titles
  loaded <- load LoadAllTargets
  when (failed loaded) (liftIO exitFailure)
  forM titles $ \name -> Library name
    <$> information ("Ours." ++ name)
    <*> (if name == "Base" || "Base." `isPrefixOf` name
           then pure Nothing
           else Just . modInfoExports <$> information name)
    <*> liftIO (lines <$> readFile (fileOf name))
  where
    fileOf name = "Ours." ++ name ++ ".hs"
    information name = fromJust <$> (getModuleInfo =<< findModule (mkModuleName name) Nothing)

leftOut :: Library -> [String]
leftOut = concatMap words . mapMaybe (stripPrefix "-- Left out: ") . source

-- Exports

pairsOf :: Library -> [(Name, Name)]
pairsOf library = Map.elems $ Map.intersectionWith (,)
  (bySpelling (modInfoExports (ours library))) (bySpelling (fromMaybe [] (theirs library)))
  where bySpelling names = Map.fromList [(getOccName name, name) | name <- names]

compareExports :: Pairing -> Library -> [String]
compareExports pairing library = map ((title library ++ ": ") ++) $ case theirs library of
  Nothing ->
    [getOccString name ++ " is in no public module" | name <- own, Map.notMember name pairing]
  Just names ->
    let missing = names `without` own
        listed = Set.fromList (concatMap expand (leftOut library))
        expand "*#" = filter ("#" `isSuffixOf`) (Set.toList missing)
        expand name = [name]
    in each (own `without` names) "is not exported by GHC"
         ++ each (missing Set.\\ listed) "is neither exported nor left out"
         ++ each (listed Set.\\ missing) "is wrongly listed as left out"
  where
    each names fault = [name ++ " " ++ fault | name <- Set.toList names]
    own = modInfoExports (ours library)
    without these those = Set.map occNameString (spellings these Set.\\ spellings those)
    spellings = Set.fromList . map getOccName

-- | Two exports are one entity for us exactly when they are one for GHC.
identityFaults :: [(Name, Name)] -> [String]
identityFaults pairs = several pairs ++ several [(other, own) | (own, other) <- pairs]
  where
    several related =
      [ qualified name ++ " stands for several entities: " ++ unwords (map qualified (nub others))
      | (name, others) <- Map.toList (Map.fromListWith (++) [(a, [b]) | (a, b) <- related])
      , length (nub others) > 1 ]

-- Entities

compareEntity :: Pairing -> (Name, Name) -> Ghc [String]
compareEntity pairing (own, other) = do
  (ownThing, ownFixity, _, _, _) <- fromJust <$> getInfo False own
  (otherThing, otherFixity, _, _, _) <- fromJust <$> getInfo False other
  let abstract = case ownThing of
        ATyCon constructor -> null (tyConDataCons constructor)
        _ -> False
      facts thing (Fixity _ level direction) =
        unwords [showSDocUnsafe (ppr direction), show level] : describe pairing abstract thing
  pure
    [ qualified own ++ "\n  ours: " ++ ownFact ++ "\n  GHC:  " ++ otherFact
    | (ownFact, otherFact) <- zip (facts ownThing ownFixity) (facts otherThing otherFixity)
    , ownFact /= otherFact ]

-- | What must agree: first the sort of entity, then a fixed number of facts for that sort.
describe :: Pairing -> Bool -> TyThing -> [String]
describe pairing abstract thing = case thing of
  AnId value
    | Just owner <- isClassOpId_maybe value ->
        ["method of " ++ named owner, scheme pairing (idType value)]
    | otherwise -> ["value", scheme pairing (idType value)]
  AConLike (RealDataCon constructor) ->
    [ "constructor", scheme pairing (dataConWrapperType constructor)
    , unwords (map (unpackFS . flLabel) (dataConFieldLabels constructor)) ]
  AConLike (PatSynCon synonym) ->
    let (_, required, _, provided, fields, result) = patSynSig synonym
    in ["constructor", constrained pairing (required ++ provided) (mkVisFunTys fields result), ""]
  ATyCon constructor
    | Just class_ <- tyConClass_maybe constructor ->
        let superclasses = filter (not . headedBy "Typeable") (classSCTheta class_)
        in ["class", kindOf constructor, constrained pairing superclasses (applied constructor)]
    | Just body <- synTyConRhs_maybe constructor ->
        let parameters = mkTyVarTys (tyConVisibleTyVars constructor)
        in ["synonym", kindOf constructor, scheme pairing (mkVisFunTysMany parameters body)]
    | abstract -> ["type", kindOf constructor]
    | otherwise ->
        -- GHC's ErrorCall is a pattern synonym, so it is not among the constructors of its type.
        [ if isNewTyCon constructor then "newtype" else "data", kindOf constructor
        , unwords (filter (/= "GHC.Exception.ErrorCall") (map named (tyConDataCons constructor))) ]
  ACoAxiom _ -> ["axiom"]
  where
    named :: NamedThing a => a -> String
    named = inGhc pairing . getName
    applied constructor = mkTyConApp constructor (mkTyVarTys (tyConTyVars constructor))
    kindOf = kind . tyConKind

-- | A kind, with @*@ for each kind variable as in Haskell 2010.
kind :: Kind -> String
kind (ForAllTy _ body) = kind body
kind (FunTy _ _ from to) = "(" ++ kind from ++ " -> " ++ kind to ++ ")"
kind _ = "*"

-- Instances

compareInstances :: Pairing -> [Library] -> Ghc [String]
compareInstances pairing libraries = do
  -- Looking up the entities has loaded the module of every class and type, and so their instances.
  external <- liftIO . hscEPS =<< getSession
  let own = concatMap (modInfoInstances . ours) libraries
      known = Set.fromList (Map.elems pairing)
      isKnown constructor = isSyntax constructor || getName constructor `Set.member` known
      other =
        [ item | item <- instEnvElts (eps_inst_env external), is_cls_nm item `Set.member` known
               , all isKnown (constructorsOf (snd (splitScheme (typeOf item)))) ]
      texts = Set.fromList . map (scheme pairing . typeOf)
      expected = Set.map (\text -> fromMaybe text (lookup text approximations)) (texts other)
  report (length own) "instances"
  report (length (filter (`Set.member` texts other) (map fst approximations))) "of them approximate"
  pure $ ["GHC has no instance " ++ text | text <- Set.toList (texts own Set.\\ expected)]
    ++ ["we have no instance " ++ text | text <- Set.toList (expected Set.\\ texts own)]
    ++ [ "instance " ++ scheme pairing (typeOf item) ++ " is away from its class and its type"
       | item <- own, nameModule (getName item) `notElem` homes item ]
  where
    typeOf = idType . is_dfun
    homes item = map nameModule $
      is_cls_nm item : map getName (mapMaybe tyConAppTyCon_maybe (is_tys item))

-- | GHC's instances with an equality constraint, and what stands for each.
approximations :: [(String, String)]
approximations =
  [ ( "(GHC.Types.~ t0 GHC.Types.Char) => (Data.String.IsString (GHC.Types.[] t0))"
    , "(Data.String.IsString (GHC.Types.[] GHC.Types.Char))" )
  , inIo "PrintfType", inIo "HPrintfType" ]
  where
    inIo name =
      let text = "(Text.Printf." ++ name ++ " (GHC.Types.IO t0))"
      in ("(GHC.Types.~ t0 GHC.Tuple.()) => " ++ text, text)

isSyntax :: TyCon -> Bool
isSyntax constructor = constructor `elem` [listTyCon, funTyCon]
  || isBoxedTupleTyCon constructor && tyConArity constructor /= 1

constructorsOf :: Type -> [TyCon]
constructorsOf type_ = [constructor | Left constructor <- leaves (expandTypeSynonyms type_)]

-- Types as text: equal up to synonyms, the names of variables and the order of constraints

scheme :: Pairing -> Type -> String
scheme pairing = uncurry (constrained pairing) . splitScheme

-- | The context, without HasCallStack, and the body.
splitScheme :: Type -> ([Type], Type)
splitScheme (ForAllTy _ body) = splitScheme body
splitScheme (FunTy InvisArg _ constraint body) =
  let (context, rest) = splitScheme body
  in ([constraint | not (headedBy "HasCallStack" constraint)] ++ context, rest)
splitScheme body = ([], body)

headedBy :: String -> Type -> Bool
headedBy name (TyConApp constructor _) = getOccString constructor == name
headedBy _ _ = False

constrained :: Pairing -> [Type] -> Type -> String
constrained pairing context body =
  concatMap (++ " => ") (sort (map (render . expandTypeSynonyms) context))
    ++ render (expandTypeSynonyms body)
  where
    variables = nub [v | Right v <- concatMap (leaves . expandTypeSynonyms) (body : context)]
    variable v = maybe "_" (('t' :) . show) (elemIndex v variables)
    group [one] = one
    group several = "(" ++ unwords several ++ ")"
    render type_ = case type_ of
      TyVarTy v -> variable v
      AppTy function argument -> group [render function, render argument]
      FunTy VisArg _ from to -> group [render from, "->", render to]
      FunTy InvisArg _ from to -> group [render from, "=>", render to]
      ForAllTy binder inner -> group ["forall", variable (binderVar binder), render inner]
      TyConApp constructor arguments ->
        group (inGhc pairing (getName constructor) : map render (written constructor arguments))
      _ -> showSDocUnsafe (ppr type_)

-- | The constructors and variables of a type, from left to right.
leaves :: Type -> [Either TyCon TyVar]
leaves type_ = case type_ of
  TyVarTy v -> [Right v]
  AppTy function argument -> leaves function ++ leaves argument
  FunTy _ _ from to -> leaves from ++ leaves to
  ForAllTy _ inner -> leaves inner
  TyConApp constructor arguments ->
    Left constructor : concatMap leaves (written constructor arguments)
  _ -> []

-- | The arguments that a program writes: no kinds, multiplicities or representations.
written :: TyCon -> [Type] -> [Type]
written constructor
  | constructor == funTyCon = drop 3
  | otherwise = filterOutInvisibleTypes constructor

inGhc :: Pairing -> Name -> String
inGhc pairing name = qualified (Map.findWithDefault name name pairing)

qualified :: Name -> String
qualified name = moduleNameString (moduleName (nameModule name)) ++ "." ++ getOccString name
