package dev.tappet.plugin.graphics.include;

import dev.tappet.api.Needs;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.table.FunctionTable;

/** Pictures, their files, and what changes their colours. */
@Needs(services = NativeMemory.class)
@FunctionTable("""
        [GDIPlus.au3 _GDIPlus_ gdiplus.dll]
        BitmapApplyEffect := gpstatus GdipBitmapApplyEffect(handle image, handle effect, struct* rect = 0, int 0, ptr 0, ptr 0) | Applies an effect to a picture.
        BitmapApplyEffectEx(image, effect, x = 0, y = 0, width = 0, height = 0) := gpstatus GdipBitmapApplyEffect(handle image, handle effect, struct* partOrAll("int", x, y, width, height) = 0, int 0, ptr 0, ptr 0) \
            | Applies an effect to a part of a picture.
        BitmapCloneArea(image, x, y, width, height, format = 0x21808) := gpstatus GdipCloneBitmapArea(float x, float y, float width, float height, int format, handle image, out handle copy) \
            | copy | Copies a part of a picture.
        BitmapConvertFormat := gpstatus GdipBitmapConvertFormat(handle image, uint format, uint dither, uint paletteType, struct* palette, float threshold = 0) \
            | Changes a picture's pixel format.
        BitmapCreateApplyEffect(image, effect, rect = 0, used = 0) := gpstatus GdipBitmapCreateApplyEffect(struct* struct("ptr", image), int 1, handle effect, struct* rect, struct* used, out handle copy, int 0, ptr 0, ptr 0) \
            | copy | Copies a picture with an effect.
        BitmapCreateApplyEffectEx(image, effect, x = 0, y = 0, width = 0, height = 0) := gpstatus GdipBitmapCreateApplyEffect(struct* struct("ptr", image), int 1, handle effect, struct* partOrAll("int", x, y, width, height), ptr 0, out handle copy, int 0, ptr 0, ptr 0) \
            | copy | Copies a part of a picture with an effect.
        BitmapCreateDIBFromBitmap := gpstatus GdipGetImageDimension(handle image, out float width, out float height) \
            | section(image, width, height) | Copies a picture to a bitmap whose memory the script can reach.
        BitmapCreateFromFile := gpstatus GdipCreateBitmapFromFile(wstr file, out handle image) | image | Reads a picture.
        BitmapCreateFromGraphics := gpstatus GdipCreateBitmapFromGraphics(int width, int height, handle graphics, out handle image) | image | Returns a clear picture.
        BitmapCreateFromHBITMAP := gpstatus GdipCreateBitmapFromHBITMAP(handle bitmap, handle palette = 0, out handle image) \
            | image | Copies one of GDI's bitmaps, such as a capture of the screen.
        BitmapCreateFromHICON := gpstatus GdipCreateBitmapFromHICON(handle icon, out handle image) | image | Copies an icon.
        BitmapCreateFromHICON32 := gpstatus GdipCreateBitmapFromHICON(handle icon, out handle image) | image | Copies an icon. | partial on Windows: A pixel is either clear or opaque.
        BitmapCreateFromResource := gpstatus GdipCreateBitmapFromResource(handle module, wstr name, out handle image) | image | Reads a picture from a program's resources.
        BitmapCreateFromScan0(width, height, format = 0x26200A, stride = 0, memory = 0) := gpstatus GdipCreateBitmapFromScan0(uint width, uint height, int stride, int format, ptr memory, out handle image) \
            | image | Returns a new picture, over some memory if that is given.
        BitmapCreateFromStream := gpstatus GdipCreateBitmapFromStream(ptr stream, out handle image) | image | Reads a picture from a stream.
        BitmapCreateHBITMAPFromBitmap := gpstatus GdipCreateHBITMAPFromBitmap(handle image, out handle bitmap, dword background = 0xFF000000) \
            | bitmap | Copies a picture to one of GDI's bitmaps, for controls, the clipboard and image search.
        BitmapDispose := gpstatus GdipDisposeImage(handle image) | Releases a picture.
        BitmapGetHistogram := gpstatus GdipBitmapGetHistogram(handle image, uint kind, uint size, struct* first, struct* second = 0, struct* third = 0, struct* fourth = 0) \
            | Counts how often each level of some channels occurs.
        BitmapGetHistogramEx(image) := gpstatus GdipBitmapGetHistogramSize(uint 0, out uint size) \
            | histograms(image, size) | Returns a struct with the histogram of each channel, and of grey.
        BitmapGetHistogramSize := gpstatus GdipBitmapGetHistogramSize(uint kind, out uint size) | size | Returns the entries of a histogram.
        BitmapGetPixel := gpstatus GdipBitmapGetPixel(handle image, int x, int y, out uint colour) | colour | Returns a pixel's colour.
        BitmapLockBits := gpstatus GdipBitmapLockBits(handle image, struct* struct("int;int;int;int", x, y, width, height), uint flags = 1, int format = 0x22009, out $tagGDIPBITMAPDATA data) \
            | data | Returns a struct with the memory of some pixels.
        BitmapSetPixel := gpstatus GdipBitmapSetPixel(handle image, int x, int y, uint colour) | Sets a pixel's colour.
        BitmapSetResolution := gpstatus GdipBitmapSetResolution(handle image, float across, float down) | Sets the dots to the inch.
        BitmapUnlockBits := gpstatus GdipBitmapUnlockBits(handle image, struct* data) | Takes back the pixels that were locked.
        HICONCreateFromBitmap := gpstatus GdipCreateHICONFromBitmap(handle image, out handle icon) | icon | Copies a picture to an icon.
        ImageClone := gpstatus GdipCloneImage(handle image, out handle copy) | copy | Copies a picture.
        ImageDispose := gpstatus GdipDisposeImage(handle image) | Releases a picture.
        ImageGetDimension := gpstatus GdipGetImageDimension(handle image, out float width, out float height) | [width, height] | Returns a picture's width and height.
        ImageGetFlags := gpstatus GdipGetImageFlags(handle known(image), out int flags) | [flags, flagNames(flags)]; [0, ""] | Returns a picture's flags, as a number and in words.
        ImageGetFrameCount := gpstatus GdipImageGetFrameCount(handle image, struct* guid(dimension), out uint count) | count; -1 | Counts a picture's frames.
        ImageGetGraphicsContext := gpstatus GdipGetImageGraphicsContext(handle image, out handle graphics) | graphics | Returns a graphics for a picture.
        ImageGetHeight := gpstatus GdipGetImageHeight(handle image, out uint height) | height; -1 | Returns a picture's height.
        ImageGetHorizontalResolution := gpstatus GdipGetImageHorizontalResolution(handle known(image), out float dots) | rounded(dots) | Returns the dots to the inch across.
        ImageGetPixelFormat := gpstatus GdipGetImagePixelFormat(handle known(image), out int format) \
            | [format, formatName(format)]; [0, ""] | Returns a picture's pixel format, as a number and in words.
        ImageGetPropertyIdList := gpstatus GdipGetPropertyCount(handle image, out uint count) | propertyIds(image, count); False | Lists a picture's properties.
        ImageGetPropertyItem := gpstatus GdipGetPropertyItemSize(handle image, uint id, out uint size) \
            | property(image, id, size); False | Returns the values of a property, such as a tag of EXIF.
        ImageGetRawFormat := gpstatus GdipGetImageRawFormat(handle known(image), out {byte[16]} guid) \
            | rawFormat(guid); ["", ""] | Returns the GUID and the name of the format that a picture was read in.
        ImageGetThumbnail(image, width = 0, height = 0, keepsRatio = True, callback = 0, data = 0) := gpstatus GdipGetImageThumbnail(handle image, uint fitted(image, width, height, keepsRatio, 0), uint fitted(image, width, height, keepsRatio, 1), out handle copy, ptr callback, ptr data) \
            | copy | Returns a small copy of a picture.
        ImageGetType := gpstatus GdipGetImageType(handle known(image), out int type) | type; -1 | Tells whether a picture is a bitmap (1) or a metafile (2).
        ImageGetVerticalResolution := gpstatus GdipGetImageVerticalResolution(handle known(image), out float dots) | rounded(dots) | Returns the dots to the inch down.
        ImageGetWidth := gpstatus GdipGetImageWidth(handle image, out uint width) | width; -1 | Returns a picture's width.
        ImageLoadFromFile := gpstatus GdipLoadImageFromFile(wstr file, out handle image) | image | Reads a picture.
        ImageLoadFromStream := gpstatus GdipLoadImageFromStream(ptr stream, out handle image) | image | Reads a picture from a stream.
        ImageResize(image, width, height, interpolation = 7) := gpstatus GdipCreateBitmapFromScan0(uint width, uint height, int 0, int 0x26200A, ptr 0, out handle copy) \
            | stretched(image, copy, width, height, interpolation); 0 with error 3 extended 0 | Copies a picture at another size.
        ImageRotateFlip := gpstatus GdipImageRotateFlip(handle image, int how) | Turns a picture by quarters, and mirrors it.
        ImageSaveAdd := gpstatus GdipSaveAdd(handle image, struct* options) | Adds a page to the file that a picture began, or ends that.
        ImageSaveAddImage := gpstatus GdipSaveAddImage(handle image, handle page, struct* options) | Adds a page to the file that a picture began.
        ImageSaveToFile := gpstatus GdipSaveImageToFile(handle image, wstr file, struct* encoderFor(file), ptr 0) | Saves a picture in the format that the file's extension names.
        ImageSaveToFileEx := gpstatus GdipSaveImageToFile(handle image, wstr file, struct* guid(encoder), struct* options = 0) | Saves a picture with an encoder.
        ImageSaveToStream := gpstatus GdipSaveImageToStream(handle image, ptr stream, struct* encoder, struct* options = 0) | Writes a picture to a stream.
        ImageScale(image, across, down, interpolation = 7) := gpstatus GdipGetImageDimension(handle image, out float width, out float height) \
            | scaled(image, width, height, across, down, interpolation); 0 with error 1 extended 0 | Copies a picture at a multiple of its size.
        ImageSelectActiveFrame := gpstatus GdipImageSelectActiveFrame(handle image, struct* guid(dimension), uint index) | Makes a picture show one of its frames.

        Decoders := gpstatus GdipGetImageDecodersSize(out uint count, out uint size) | codecs("Decoders", count, size) | Lists the formats that can be read.
        DecodersGetCount := gpstatus GdipGetImageDecodersSize(out uint count, out uint size) | count; -1 | Counts the formats that can be read.
        DecodersGetSize := gpstatus GdipGetImageDecodersSize(out uint count, out uint size) | size; -1 | Returns the bytes of the list of decoders.
        Encoders := gpstatus GdipGetImageEncodersSize(out uint count, out uint size) | codecs("Encoders", count, size) | Lists the formats that can be written.
        EncodersGetCount := gpstatus GdipGetImageEncodersSize(out uint count, out uint size) | count; -1 | Counts the formats that can be written.
        EncodersGetSize := gpstatus GdipGetImageEncodersSize(out uint count, out uint size) | size; -1 | Returns the bytes of the list of encoders.
        EncodersGetParamList := gpstatus GdipGetEncoderParameterListSize(handle image, struct* guid(encoder), out uint size) \
            | encoderOptions(image, encoder, size) | Returns a struct that lists what an encoder takes.
        EncodersGetParamListSize := gpstatus GdipGetEncoderParameterListSize(handle image, struct* guid(encoder), out uint size) \
            | size | Returns the bytes of the list of what an encoder takes.

        ImageAttributesCreate := gpstatus GdipCreateImageAttributes(out handle attributes) | attributes | Returns attributes that change nothing.
        ImageAttributesDispose := gpstatus GdipDisposeImageAttributes(handle attributes) | Releases attributes.
        ImageAttributesSetColorKeys := gpstatus GdipSetImageAttributesColorKeys(handle attributes, int kind = 0, int isOn = False, uint low = 0, uint high = 0) \
            | Makes a range of colours clear.
        ImageAttributesSetColorMatrix := gpstatus GdipSetImageAttributesColorMatrix(handle attributes, int kind = 0, int isOn = False, struct* matrix = 0, struct* forGreys = 0, int flags = 0) \
            | Sets a colour matrix.
        ImageAttributesSetRemapTable(attributes, pairs = 0, kind = 0, isOn = True) := gpstatus GdipSetImageAttributesRemapTable(handle attributes, int kind, int isOn, int count(pairs), struct* columns(pairs, "uint", 0, 2)) \
            | Replaces some colours with others.
        ImageAttributesSetThreshold(attributes, threshold, kind = 0, isOn = True) := gpstatus GdipSetImageAttributesThreshold(handle attributes, int kind, int isOn, float threshold) \
            | Makes each channel full or empty.

        EffectCreate := gpstatus GdipCreateEffect(struct* guid(guid), out handle effect) | effect | Returns the effect with a GUID.
        EffectDispose := gpstatus GdipDeleteEffect(handle effect) | Releases an effect.
        EffectGetParameters := gpstatus GdipGetEffectParameters(handle effect, struct* struct("uint", size(parameters)), struct* parameters) \
            | Fills a struct with an effect's parameters.
        EffectSetParameters(effect, parameters, multiple = 1) := gpstatus GdipSetEffectParameters(handle effect, struct* parameters, uint size(parameters, multiple) = 1) | Sets an effect's parameters.
        EffectCreateBlur(radius = 10, expands = False) := gpstatus GdipCreateEffect(struct* effect("Blur"), out handle effect) \
            | set(effect, struct("float;bool", radius, expands)) | Returns an effect that blurs.
        EffectCreateBrightnessContrast(brightness = 0, contrast = 0) := gpstatus GdipCreateEffect(struct* effect("BrightnessContrast"), out handle effect) \
            | set(effect, struct("int;int", brightness, contrast)) | Returns an effect on brightness and contrast.
        EffectCreateColorBalance(red = 0, green = 0, blue = 0) := gpstatus GdipCreateEffect(struct* effect("ColorBalance"), out handle effect) \
            | set(effect, struct("int;int;int", red, green, blue)) | Returns an effect on the balance of colours.
        EffectCreateColorCurve(adjustment, channel, amount) := gpstatus GdipCreateEffect(struct* effect("ColorCurve"), out handle effect) \
            | set(effect, struct("int;int;int", adjustment, channel, amount)) | Returns an effect that bends a channel's levels.
        EffectCreateColorLUT(table) := gpstatus GdipCreateEffect(struct* effect("ColorLUT"), out handle effect) \
            | set(effect, levels(table)) | Returns an effect that looks up each level in a table.
        EffectCreateColorMatrix(matrix) := gpstatus GdipCreateEffect(struct* effect("ColorMatrix"), out handle effect) | set(effect, matrix) | Returns the effect of a colour matrix.
        EffectCreateHueSaturationLightness(hue = 0, saturation = 0, lightness = 0) := gpstatus GdipCreateEffect(struct* effect("HueSaturationLightness"), out handle effect) \
            | set(effect, struct("int;int;int", hue, saturation, lightness)) | Returns an effect on hue, saturation and lightness.
        EffectCreateLevels(highlight = 100, midtone = 0, shadow = 0) := gpstatus GdipCreateEffect(struct* effect("Levels"), out handle effect) \
            | set(effect, struct("int;int;int", highlight, midtone, shadow)) | Returns an effect on light, middle and dark tones.
        EffectCreateRedEyeCorrection(areas) := gpstatus GdipCreateEffect(struct* effect("RedEyeCorrection"), out handle effect) \
            | set(effect, eyes(areas)) | Returns an effect that takes the red out of eyes.
        EffectCreateSharpen(radius = 10, amount = 50) := gpstatus GdipCreateEffect(struct* effect("Sharpen"), out handle effect) \
            | set(effect, floats(radius, amount)) | Returns an effect that sharpens.
        EffectCreateTint(hue = 0, amount = 0) := gpstatus GdipCreateEffect(struct* effect("Tint"), out handle effect) \
            | set(effect, struct("int;int", hue, amount)) | Returns an effect that tints.
        """)
final class PictureRows extends PictureCalls {
    private PictureRows() {}
}
