package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What cannot be recorded from AutoIt under Wine, which lacks these parts of GDI+ or has them wrong. Pillow reads and writes the files. */
class GdiPlusTest {
    private static final String START = """
            #include <GDIPlus.au3>
            #include <ScreenCapture.au3>
            _GDIPlus_Startup()
            Func Plain($colour, $width = 1, $height = 1)
                Local $picture = _GDIPlus_BitmapCreateFromScan0($width, $height)
                _GDIPlus_GraphicsClear(_GDIPlus_ImageGetGraphicsContext($picture), $colour)
                Return $picture
            EndFunc
            Func At($picture, $x = 0, $y = 0)
                Return Hex(_GDIPlus_BitmapGetPixel($picture, $x, $y), 8)
            EndFunc
            """;

    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aPicturePassesBetweenWindowsCapturesSearchesControlsAndTheClipboard() {
        Running script = DESKTOP.start(START + """
                #include <Clipboard.au3>
                #include <ImageSearch_UDF.au3>
                $window = GUICreate("Passed", 200, 100)
                $control = GUICtrlCreatePic("", 100, 10, 20, 20)
                GUISetState()
                $tile = Plain(0xFFFE1020, 20, 20)
                _GDIPlus_GraphicsFillRect(_GDIPlus_ImageGetGraphicsContext($tile), 5, 5, 5, 10)
                $bitmap = _GDIPlus_BitmapCreateHBITMAPFromBitmap($tile)
                _GDIPlus_GraphicsDrawImage(_GDIPlus_GraphicsCreateFromHWND($window), $tile, 10, 10)
                GUICtrlSendMsg($control, 0x172, 0, $bitmap)
                Do
                    $screen = _ScreenCapture_Capture()
                    $found = _ImageInImageSearch_Area($screen, $bitmap, 0, -1, 9, 1, 1, 1, 1, 0.1, 1)[0][0]
                    _WinAPI_DeleteObject($screen)
                Until $found = 2
                $corner = PixelSearch(0, 0, 1279, 899, 0xFE1020)
                _ClipBoard_Open(0)
                $capture = _ScreenCapture_Capture("", $corner[0], $corner[1], $corner[0] + 19, $corner[1] + 19)
                _ClipBoard_SetDataEx($capture, $CF_BITMAP)
                $back = _GDIPlus_BitmapCreateFromHBITMAP(_ClipBoard_GetDataEx($CF_BITMAP))
                Say(At($back) & " " & At($back, 5, 5))
                """);

        assertThat(script.finish().succeeded().out().strip()).isEqualTo("FFFE1020 FF000000");
    }

    @Test
    void textAndSmoothEdgesNeedNoDisplay() {
        tappet.environment().remove("DISPLAY");
        tappet.write("main.au3", XDesktop.withHelpers(START + """
                $picture = Plain(-1, 40, 40)
                $graphics = _GDIPlus_ImageGetGraphicsContext($picture)
                _GDIPlus_GraphicsDrawString($graphics, ChrW(0x2588), 0, 0, "Arial", 24)
                _GDIPlus_GraphicsSetSmoothingMode($graphics, 2)
                _GDIPlus_GraphicsFillRect($graphics, 35, 0, 4, 9)
                Say(At($picture, 15, 20) & " " & Round(Dec(StringRight(At($picture, 35, 4), 2)) / 32))
                """));

        assertThat(tappet.output("main.au3").strip()).isEqualTo("FF000000 4");
    }

    @Test
    void effectsChangeColoursAsDescribed() {
        assertThat(run("""
                Func After($effect, $colour = 0xFF804020)
                    Local $picture = Plain($colour)
                    _GDIPlus_BitmapApplyEffect($picture, $effect)
                    Return _GDIPlus_EffectDispose($effect) ? StringTrimLeft(At($picture), 2) & " " : "failed"
                EndFunc
                Local $table[256][4], $eyes = [[1, 0, 0, 0], [0, 0, 1, 1]]
                For $i = 0 To 255
                    $table[$i][0] = $i
                    $table[$i][1] = 255 - $i
                Next
                Say(After(_GDIPlus_EffectCreateBrightnessContrast(16)) & After(_GDIPlus_EffectCreateColorBalance(-50)) & _
                    After(_GDIPlus_EffectCreateColorCurve($GDIP_AdjustExposure, $GDIP_CurveChannelBlue, 16)) & _
                    After(_GDIPlus_EffectCreateColorLUT($table)) & After(_GDIPlus_EffectCreateLevels(50)))
                Say(After(_GDIPlus_EffectCreateHueSaturationLightness(120), 0xFFFF0000) & _
                    After(_GDIPlus_EffectCreateTint(0, 100), 0xFF808080) & After(_GDIPlus_EffectCreateRedEyeCorrection($eyes), 0xFFF04020))
                $edge = Plain(0xFF404040, 20)
                _GDIPlus_GraphicsFillRect(_GDIPlus_ImageGetGraphicsContext($edge), 10, 0, 10, 1, _GDIPlus_BrushCreateSolid(0xFF808080))
                $soft = _GDIPlus_BitmapCreateApplyEffect($edge, _GDIPlus_EffectCreateBlur(3))
                $sharp = _GDIPlus_BitmapCreateApplyEffectEx($edge, _GDIPlus_EffectCreateSharpen(3, 100), 5, 0, 10, 1)
                Say(At($soft) & " " & At($soft, 9) & " " & At($sharp, 4))
                $negative = _GDIPlus_EffectCreateColorMatrix(_GDIPlus_ColorMatrixCreateNegative())
                $picture = Plain(-1, 20)
                $graphics = _GDIPlus_ImageGetGraphicsContext($picture)
                _GDIPlus_DrawImageFX($graphics, Plain(0xFFFF0000), $negative)
                _GDIPlus_DrawImageFXEx($graphics, $edge, $negative, 9, 0, 1, 1)
                _GDIPlus_BitmapApplyEffectEx($picture, $negative, 5, 0, 1, 1)
                Say(At($picture) & " " & At($picture, 9) & " " & At($picture, 5) & " " & At($picture, 6))
                $tint = _GDIPlus_EffectCreate($GDIP_TintEffectGuid)
                Local $given = DllStructCreate("int;int Amount"), $read = DllStructCreate("int;int Amount")
                $given.Amount = 30
                Say(_GDIPlus_EffectSetParameters($tint, $given) & _GDIPlus_EffectGetParameters($tint, $read) & $read.Amount & " " & _
                    DllCall("gdiplus.dll", "int", "GdipGetEffectParameterSize", "handle", $tint, "uint*", 0)[2])
                $attributes = _GDIPlus_ImageAttributesCreate()
                _GDIPlus_ImageAttributesSetThreshold($attributes, 0.4)
                _GDIPlus_GraphicsDrawImageRectRect($graphics, Plain(0xFF804020), 0, 0, 1, 1, 0, 0, 1, 1, $attributes)
                _GDIPlus_BitmapConvertFormat($edge, $GDIP_PXF01INDEXED, 0, 0, _GDIPlus_PaletteInitialize(2, $GDIP_PaletteTypeFixedBW))
                Say(At($picture) & " " & At($edge) & " " & At($edge, 15))
                """).stream().map(String::strip))
                .containsExactly(
                        "905030 404020 804030 7F0000 FF8040",
                        "00FF00 7171F1 304020",
                        "FF404040 FF585858 FF282828",
                        "FF00FFFF FFBFBFBF FF000000 FFFFFFFF",
                        "TrueTrue30 8",
                        "FFFF0000 FF000000 FFFFFFFF");
    }

    @Test
    void pathsAreBentAndMergedAndPensHaveStripesAndArrows() {
        assertThat(run("""
                #include <Array.au3>
                Local $corners = [[4, 0], [0, 0], [20, 0], [5, 10], [15, 10]], $stripes = [4, 0, 0.25, 0.75, 1]
                $path = _GDIPlus_PathCreate()
                _GDIPlus_PathAddRectangle($path, 0, 0, 1, 1)
                _GDIPlus_PathWarp($path, 0, $corners, 0, 0, 1, 1)
                Say(_ArrayToString(_GDIPlus_PathGetPoints($path), ",", 1, 4, " "))
                _GDIPlus_PathAddRectangle($path, 8, 2, 4, 20)
                Say(_GDIPlus_PathIsOutlineVisiblePoint($path, 8, 5) & _GDIPlus_PathWindingModeOutline($path) & _
                    _GDIPlus_PathIsOutlineVisiblePoint($path, 8, 5))
                _GDIPlus_PathAddCurve3($path, $corners, 1, 1)
                Say(_ArrayToString(_GDIPlus_PathGetLastPoint($path)))
                $picture = Plain(-1, 40, 40)
                $graphics = _GDIPlus_ImageGetGraphicsContext($picture)
                $pen = _GDIPlus_PenCreate(0xFF000000, 8)
                _GDIPlus_PenSetCompound($pen, $stripes)
                _GDIPlus_GraphicsDrawLine($graphics, 0, 6, 40, 6, $pen)
                $arrow = _GDIPlus_ArrowCapCreate(4, 4)
                $pen = _GDIPlus_PenCreate(0xFF000000, 4)
                _GDIPlus_PenSetCustomEndCap($pen, $arrow)
                _GDIPlus_GraphicsDrawLine($graphics, 0, 25, 38, 25, $pen)
                Say(At($picture, 9, 2) & " " & At($picture, 9, 6) & " " & At($picture, 24, 20) & " " & At($picture, 37, 23))
                _GDIPlus_PenSetDashStyle($pen, 1)
                _GDIPlus_PenSetStartCap($pen, $GDIP_LINECAPROUNDANCHOR)
                _GDIPlus_GraphicsDrawLine($graphics, 5, 36, 100000, 37, $pen)
                Say(At($picture, 2, 36) & " " & At($picture, 6, 36) & " " & At($picture, 19, 36))
                _GDIPlus_CustomLineCapSetStrokeCaps($arrow, 2, 3)
                Say(Int(_GDIPlus_CustomLineCapGetStrokeCaps($arrow)[1]))
                """))
                .containsExactly(
                        "0,0 20,0 15,10 5,10",
                        "TrueTrueFalse",
                        "5|10",
                        "FF000000 FFFFFFFF FF000000 FFFFFFFF",
                        "FF000000 FF000000 FFFFFFFF",
                        "3");
    }

    @Test
    void aFocusOfTwoScalesKeepsTheShapeOfItsPath() {
        assertThat(run("""
                Local $corners = [[4, 0], [0, 0], [40, 0], [40, 40], [0, 40]], $picture = Plain(0, 40, 40)
                $brush = _GDIPlus_PathBrushCreate($corners)
                _GDIPlus_PathBrushSetFocusScales($brush, 0.2, 0.8)
                _GDIPlus_GraphicsFillRect(_GDIPlus_ImageGetGraphicsContext($picture), 0, 0, 40, 40, $brush)
                For $x = 23 To 32 Step 9
                    Say(Round(Dec(StringRight(At($picture, $x, 20), 2)) / 32) & Round(Dec(StringRight(At($picture, $x, 35), 2)) / 32))
                Next
                """)).containsExactly("00", "44");
    }

    @Test
    void filesOfOtherProgramsGiveTheirFramesTagsAndResolution() {
        pillow("""
                red, mixed = Image.new('RGB', (4, 4), 'red'), Image.new('RGB', (4, 4), 'red')
                mixed.putpixel((2, 1), (0, 0, 255))
                red.save('moving.gif', save_all=True, append_images=[mixed], duration=[70, 250], loop=3)
                tags = Image.Exif()
                tags[0x10F], tags[0x112] = 'Maker', 6
                red.save('photo.jpg', exif=tags, dpi=(300, 300))
                red.save('icon.ico', sizes=[(4, 4)])
                open('cut.gif', 'wb').write(open('moving.gif', 'rb').read()[:30])
                """);

        assertThat(run("""
                #include <Array.au3>
                $gif = _GDIPlus_ImageLoadFromFile("moving.gif")
                _GDIPlus_ImageSelectActiveFrame($gif, $GDIP_FRAMEDIMENSION_TIME, 1)
                Say(_GDIPlus_ImageGetFrameCount($gif, $GDIP_FRAMEDIMENSION_TIME) & " " & At($gif) & " " & At($gif, 2, 1))
                Say(_ArrayToString(_GDIPlus_ImageGetPropertyItem($gif, 0x5100)) & " " & _GDIPlus_ImageGetPropertyItem($gif, 0x5101)[1])
                Say(_GDIPlus_ImageRotateFlip($gif, 5) & At($gif, 1, 2))
                $photo = _GDIPlus_ImageLoadFromFile("photo.jpg")
                Say(_GDIPlus_ImageGetPropertyIdList($photo)[0][0] & _GDIPlus_ImageGetPropertyItem($photo, 0x10F)[1] & _
                    _GDIPlus_ImageGetPropertyItem($photo, 0x112)[1] & " " & _GDIPlus_ImageGetHorizontalResolution($photo))
                Say(At(_GDIPlus_ImageLoadFromFile("icon.ico")) & " " & _GDIPlus_ImageLoadFromFile("cut.gif"))
                """))
                .containsExactly(
                        "2 FFFF0000 FF0000FF", "2|7|25 3", "TrueFF0000FF", "2Maker6 300", "FFFF0000 0 error 10");
    }

    @Test
    void otherProgramsReadWhatIsSaved() {
        assertThat(run("""
                $picture = Plain(0x80FF0000, 2, 2)
                _GDIPlus_BitmapSetResolution($picture, 300, 300)
                $flag = DllStructCreate("int Value")
                $flag.Value = $GDIP_EVTMULTIFRAME
                $options = _GDIPlus_ParamInit(1)
                _GDIPlus_ParamAdd($options, $GDIP_EPGSAVEFLAG, 1, $GDIP_EPTLONG, DllStructGetPtr($flag))
                $tiff = _GDIPlus_EncodersGetCLSID("tif")
                _GDIPlus_ImageSaveToFileEx($picture, "pages.tif", $tiff, $options)
                _GDIPlus_ImageSaveAddImage($picture, Plain(0xFF0000FF), $options)
                $flag.Value = $GDIP_EVTFLUSH
                _GDIPlus_ImageSaveAdd($picture, $options)
                _GDIPlus_ImageSaveToFile($picture, "clear.png")
                $green = Plain(0xFF00FF00, 2, 2)
                _GDIPlus_ImageSaveToFile($green, "green.gif")
                _GDIPlus_ImageSaveToFile(_GDIPlus_BitmapCloneArea($green, 0, 0, 2, 2, $GDIP_PXF04INDEXED), "few.png")
                For $format = 0 To 4
                    _ScreenCapture_SetBMPFormat($format)
                    _ScreenCapture_SaveImage($format & ".bmp", _GDIPlus_BitmapCreateHBITMAPFromBitmap($green))
                Next
                _ScreenCapture_SetTIFColorDepth(32)
                _ScreenCapture_SetTIFCompression(1)
                _ScreenCapture_SaveImage("plain.tif", _GDIPlus_BitmapCreateHBITMAPFromBitmap($green))
                Say(_GDIPlus_EncodersGetParamList($picture, $tiff).Count & " " & _GDIPlus_EncodersGetParamListSize($picture, $tiff))
                """)).containsExactly("2 88");

        pillow("""
                def first(name): return Image.open(name).convert('RGBA').getpixel((0, 0))
                assert first('clear.png') == first('pages.tif') == (255, 0, 0, 128)
                assert round(Image.open('clear.png').info['dpi'][0]) == 300 and Image.open('pages.tif').n_frames == 2
                assert Image.open('few.png').mode == 'P'
                assert {first(name) for name in 'green.gif few.png plain.tif 0.bmp 1.bmp 2.bmp 3.bmp'.split()} == {(0, 255, 0, 255)}
                assert [open(f'{i}.bmp', 'rb').read()[28] for i in range(5)] == [16, 16, 24, 32, 32]
                assert (Image.open('plain.tif').mode, Image.open('plain.tif').info['compression']) == ('RGBA', 'raw')
                """);
    }

    @Test
    void fontsComeFromFilesMemoryAndDevices() {
        assertThat(run("""
                Func Gdip($name, $type, $first = 0, $result = "ptr*")
                    Return DllCall($__g_hGDIPDll, "int", "Gdip" & $name, $type, $first, $result, 0)
                EndFunc
                Local $file = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", $bytes = DllStructCreate("byte[" & FileGetSize($file) & "]")
                DllStructSetData($bytes, 1, FileRead(FileOpen($file, 16)))
                $shelf = _GDIPlus_FontPrivateCreateCollection()
                Say(_GDIPlus_FontPrivateAddFont($shelf, $file) & _GDIPlus_FontPrivateAddMemoryFont($shelf, $bytes) & _
                    _GDIPlus_FontPrivateAddFont($shelf, @ScriptFullPath) & Gdip("GetFontCollectionFamilyCount", "ptr", $shelf, "int*")[2])
                $family = DllCall($__g_hGDIPDll, "int", "GdipGetFontCollectionFamilyList", "ptr", $shelf, "int", 1, "ptr*", 0, "int*", 0)[3]
                Say(Gdip("GetFamilyName", "ptr", $family, "wstr")[2])
                Say(_GDIPlus_FontFamilyGetCellAscent(Gdip("GetGenericFontFamilySansSerif", "ptr*")[1]))
                Say(Gdip("GetFontStyle", "ptr", Gdip("CreateFontFromDC", "ptr", _WinAPI_CreateCompatibleDC(0))[2], "int*")[2])
                """)).containsExactly("TrueTrueFalse1", "DejaVu Sans", "1888", "1");
    }

    private static List<String> run(String script) {
        return DESKTOP.linesOf(DESKTOP.start(START + script));
    }

    private static void pillow(String program) {
        DESKTOP.tool("/usr/bin/python3", "-c", "from PIL import Image\n" + program);
    }
}
