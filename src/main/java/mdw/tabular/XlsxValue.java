package mdw.tabular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * What a cell of a workbook holds, as text.
 *
 * @param number whether it holds a number, which is then a decimal and perhaps a percent sign
 * @param shown the text with what its format adds: leading zeros, or a space and a unit
 * @param fault why it cannot be read, if so
 */
record XlsxValue(String text, boolean number, String shown, @Nullable Fault fault) {
  record Fault(String message, String help) {}

  static final XlsxValue EMPTY = new XlsxValue("", false, null);
  static final XlsxValue UNWORKED =
      faulty(
          "=?",
          "this formula has not been worked out",
          "open the workbook in a spreadsheet, recalculate it and save it");

  /** A spreadsheet shows no more, and the digits beyond are the noise of binary fractions. */
  private static final MathContext FIGURES = new MathContext(15);

  private static final Pattern ERROR = Pattern.compile("#N/A|#[A-Z0-9/_]+[!?]|Err:\\d+");
  private static final Pattern UNPRINTABLE = Pattern.compile("\\p{Cc}|_x00[01][0-9A-F]_");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|General|(?<=s)\\.0++");
  private static final Pattern TIME_CODE = Pattern.compile("[dmyhsDMYHS]");
  private static final Pattern DIGIT_CODE = Pattern.compile("[0#?]");
  private static final Pattern IN_THOUSANDS = Pattern.compile("[0#?],++(?![0#?])");
  private static final int LONGEST_FORMAT = 255;

  private XlsxValue(String text, boolean number, @Nullable Fault fault) {
    this(text, number, text, fault);
  }

  private static XlsxValue faulty(String text, String message, String help) {
    return new XlsxValue(text, false, new Fault(message, help));
  }

  static XlsxValue of(@Nullable Cell cell, XlsxSurvey survey) {
    if (cell == null || (cell.getValue() == null && cell.getType() != CellType.ERROR)) {
      return EMPTY;
    }
    if (cell.getValue() instanceof BigDecimal stored) {
      // A program that cannot calculate stores 0, and asks the spreadsheet to do it on opening.
      boolean standIn = cell.getFormula() != null && stored.signum() == 0 && survey.awaitsWorking();
      return standIn ? UNWORKED : number(cell, stored.doubleValue(), survey);
    }
    if (cell.getValue() instanceof Boolean truth) {
      return new XlsxValue(truth ? "TRUE" : "FALSE", false, null);
    }
    String text = plain(Objects.requireNonNullElse(cell.getRawValue(), ""));
    if (cell.getType() == CellType.ERROR || ERROR.matcher(text).matches()) {
      String shown = text.isEmpty() ? "#VALUE!" : text;
      return faulty(
          shown,
          "this cell holds the error `" + shown + "`",
          "mend its formula, or empty it if there is no figure");
    }
    if (survey.hasRaisedDigits(text)) {
      return faulty(
          text,
          "some digits of `" + text + "` are raised, as a power or the mark of a footnote",
          "write the plain number");
    }
    return new XlsxValue(text, false, null);
  }

  static String plain(String text) {
    return CsvSplitter.tidy(UNPRINTABLE.matcher(text).replaceAll(" "));
  }

  private static XlsxValue number(Cell cell, double value, XlsxSurvey survey) {
    if (!Double.isFinite(value)) {
      return faulty("#NUM!", "this cell holds too large a number", "correct it");
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String codes =
        format.isEmpty() || format.length() > LONGEST_FORMAT
            ? ""
            : LITERALS.matcher(format).replaceAll("");
    if (isDate(cell, codes)) {
      return date(cell, value);
    }
    BigDecimal figures = BigDecimal.valueOf(value).round(FIGURES);
    if (IN_THOUSANDS.matcher(codes).find()) {
      return faulty(
          decimal(figures),
          "this cell holds "
              + decimal(figures)
              + ", but its format shows it in thousands or millions",
          "give it a plain format, and the heading the unit of what it then shows");
    }
    String text = codes.contains("%") ? decimal(figures.movePointRight(2)) + "%" : decimal(figures);
    return new XlsxValue(
        text,
        true,
        codes.equals(format) ? padded(text, format) : withUnit(text, format, survey),
        null);
  }

  private static String padded(String text, String format) {
    boolean pads = format.startsWith("00") && format.matches("0+") && text.matches("\\d+");
    return pads ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
  }

  private static String withUnit(String text, String format, XlsxSurvey survey) {
    String unit = format.length() > LONGEST_FORMAT ? "" : survey.unitIn(format);
    return unit.isEmpty() ? text : text + " " + unit;
  }

  private static String decimal(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent > -7 && exponent < 15
        ? bare.toPlainString()
        : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static boolean isDate(Cell cell, String codes) {
    if (cell.getDataFormatString() != null) {
      return TIME_CODE.matcher(codes).find() && !DIGIT_CODE.matcher(codes).find();
    }
    // The built-in formats of East Asian dates have numbers but no codes.
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  }

  /** A date is text, so that its count of days is never taken for a figure. */
  private static XlsxValue date(Cell cell, double days) {
    try {
      LocalDateTime moment = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
      LocalTime time = moment.toLocalTime();
      String day = moment.toLocalDate().toString();
      String text =
          days >= 0 && days < 1 ? time.toString() : days % 1 == 0 ? day : day + " " + time;
      return new XlsxValue(text, false, null);
    } catch (DateTimeException outOfRange) {
      return faulty("#NUM!", "this cell has the format of a date, but holds none", "correct it");
    }
  }
}
