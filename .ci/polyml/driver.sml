(* Compiles and runs each file in a name space of its own, and prints what it declares. *)

fun report line = print ("\n@@ " ^ line ^ "\n")

fun flat pretty =
  let val parts = ref []
  in PolyML.prettyPrint (fn part => parts := part :: !parts, 1000000) pretty;
     String.translate (fn #"\n" => " " | c => str c) (concat (rev (!parts)))
  end

fun layer outer =
  let val table = HashArray.hash 32
  in (fn name => case HashArray.sub (table, name) of NONE => outer name | found => found,
      fn (name, entry) => HashArray.update (table, name, entry),
      fn () => HashArray.fold (fn (name, entry, all) => (name, entry) :: all) [] table)
  end

fun fresh () : PolyML.NameSpace.nameSpace =
  let val global = PolyML.globalNameSpace
      val (lookupVal, enterVal, allVal) = layer (#lookupVal global)
      val (lookupType, enterType, allType) = layer (#lookupType global)
      val (lookupFix, enterFix, allFix) = layer (#lookupFix global)
      val (lookupStruct, enterStruct, allStruct) = layer (#lookupStruct global)
      val (lookupSig, enterSig, allSig) = layer (#lookupSig global)
      val (lookupFunct, enterFunct, allFunct) = layer (#lookupFunct global)
  in {lookupVal = lookupVal, enterVal = enterVal, allVal = allVal,
      lookupType = lookupType, enterType = enterType, allType = allType,
      lookupFix = lookupFix, enterFix = enterFix, allFix = allFix,
      lookupStruct = lookupStruct, enterStruct = enterStruct, allStruct = allStruct,
      lookupSig = lookupSig, enterSig = enterSig, allSig = allSig,
      lookupFunct = lookupFunct, enterFunct = enterFunct, allFunct = allFunct}
  end

fun list qualifier (space : PolyML.NameSpace.nameSpace) =
  let open PolyML.NameSpace
      fun value (name, it) =
        report ((if Values.isConstructor it orelse Values.isException it then "con " else "val ")
                ^ qualifier ^ name ^ " " ^ flat (Values.printType (Values.typeof it, 100000, NONE)))
      fun typeName (name, it) =
        report ("type " ^ qualifier ^ name ^ " " ^ flat (TypeConstrs.print (it, 100000, NONE)))
  in app typeName (#allType space ());
     app value (#allVal space ());
     app (fn (name, it) => list (qualifier ^ name ^ ".") (Structures.contents it)) (#allStruct space ())
  end

fun judge path =
  let val (space, input, isRejected) = (fresh (), TextIO.openIn path, ref false)
      fun complain {hard, message, ...} =
        if hard then (isRejected := true; report ("error " ^ flat message)) else ()
      val options = [PolyML.Compiler.CPNameSpace space, PolyML.Compiler.CPOutStream ignore,
                     PolyML.Compiler.CPErrorMessageProc complain, PolyML.Compiler.CPPrintDepth (fn () => 0)]
      fun units () =
        if TextIO.endOfStream input then ()
        else (PolyML.compiler (fn () => TextIO.input1 input, options) (); units ())
  in report ("file " ^ path);
     (units (); list "" space) handle _ => if !isRejected then () else report "raised";
     TextIO.closeIn input
  end;
