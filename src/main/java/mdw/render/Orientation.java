package mdw.render;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import mdw.source.Image;

/** How a camera says that its picture must be turned, in the order of the Exif values 1 to 8. */
public enum Orientation {
  UPRIGHT,
  MIRRORED,
  HALF_TURN,
  FLIPPED,
  TRANSPOSED,
  CLOCKWISE,
  TRANSVERSE,
  ANTICLOCKWISE;

  private static final short EXIF_SEGMENT = (short) 0xffe1;
  private static final short START_OF_SCAN = (short) 0xffda;
  private static final int EXIF = 0x45786966;
  private static final short TAG = 0x0112;
  private static final int EXIF_CHUNK = 0x65584966;
  private static final int DATA_CHUNK = 0x49444154;

  /** Upright unless the file clearly says otherwise. */
  public static Orientation of(Image image) {
    return image.mediaType().equals("image/png") ? ofPng(image.bytes()) : ofJpeg(image.bytes());
  }

  private static Orientation ofPng(byte[] png) {
    ByteBuffer in = ByteBuffer.wrap(png);
    for (int at = 8; at + 16 <= png.length && in.getInt(at + 4) != DATA_CHUNK; ) {
      if (in.getInt(at + 4) == EXIF_CHUNK) {
        return ofExif(in.position(at + 8).slice());
      }
      at = (int) Math.min(png.length, at + 12 + Integer.toUnsignedLong(in.getInt(at)));
    }
    return UPRIGHT;
  }

  private static Orientation ofJpeg(byte[] jpeg) {
    ByteBuffer in = ByteBuffer.wrap(jpeg);
    for (int at = 2; at + 18 <= jpeg.length && in.getShort(at) != START_OF_SCAN; ) {
      if (in.getShort(at) == EXIF_SEGMENT && in.getInt(at + 4) == EXIF) {
        return ofExif(in.position(at + 10).slice());
      }
      at += 2 + in.getChar(at + 2);
    }
    return UPRIGHT;
  }

  private static Orientation ofExif(ByteBuffer tiff) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    if (directory < 0 || directory > tiff.limit() - 2) {
      return UPRIGHT;
    }
    int entries = Math.min(tiff.getChar(directory), (tiff.limit() - directory - 2) / 12);
    for (int i = 0; i < entries; i++) {
      int entry = directory + 2 + 12 * i;
      int value = tiff.getShort(entry + 8);
      if (tiff.getShort(entry) == TAG && value >= 1 && value <= 8) {
        return values()[value - 1];
      }
    }
    return UPRIGHT;
  }

  /** Whether the stored rows become columns. */
  public boolean isSideways() {
    return compareTo(TRANSPOSED) >= 0;
  }

  /** Whether left and right then change places. */
  public boolean isMirrored() {
    return this == MIRRORED || this == HALF_TURN || this == CLOCKWISE || this == TRANSVERSE;
  }

  /** Whether top and bottom then change places. */
  public boolean isFlipped() {
    return this == FLIPPED || this == HALF_TURN || this == ANTICLOCKWISE || this == TRANSVERSE;
  }
}
