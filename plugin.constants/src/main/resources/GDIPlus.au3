; Scripts pass the DLL's handle to calls of their own. _GDIPlus_Startup sets it, under its present and its former name.
Global $__g_hGDIPDll = 0, $ghGDIPDll = 0, $__g_iGDIPRef = 0, $__g_iGDIPToken = 0, $__g_bGDIP_V1_0 = False
