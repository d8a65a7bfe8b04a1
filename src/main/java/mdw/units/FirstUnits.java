package mdw.units;

/**
 * The spellings that a variable cannot take over inside a unit, as {@code A} does in {@code 100
 * MPa*A}. The list must never grow with the catalogue: a later unit {@code A} would change that
 * worksheet.
 */
public final class FirstUnits {
  private static final String SPELLINGS =
      " m metre metres meter meters mm cm dm km um µm micron microns nm in inch inches ft"
          + " foot feet yd mi mile miles mil mils thou uin µin L litre litres liter liters mL ml"
          + " cc galUS galUK % percent s sec second seconds ms us µs min minute minutes h hr hrs"
          + " hour hours day days week weeks year years yr rad radian radians mrad deg ° degree"
          + " degrees arcmin arcsec rev revs revolution revolutions Mrev rpm RPM rps RPS Hz kHz"
          + " fpm mph kg g gram grams mg t tonne tonnes Mg lbm ozm slug slugs N newton newtons mN"
          + " daN kN MN GN kgf kp gf tf lbf ozf kip kips Pa kPa MPa GPa mPa bar mbar atm mmHg psi"
          + " ksi kpsi Mpsi Msi psf J joule joules mJ kJ MJ Wh kWh cal kcal Btu BTU W watt watts"
          + " mW kW MW PS hp cP poise reyn reyns ureyn µreyn cSt St lpm gpm cfm K kelvin degR °R"
          + " degC °C ℃ degF °F ℉ delta_degC delta_degF Nm Nmm Ncm mNm daNm kNm kNmm MNm Ns kgm"
          + " Pas mPas ";

  private FirstUnits() {}

  public static boolean has(String word) {
    return Spellings.has(SPELLINGS, Spellings.plain(word));
  }
}
