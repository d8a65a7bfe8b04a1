package mdw.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import mdw.Format;
import mdw.Report;
import mdw.Result;
import mdw.Status;
import mdw.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as makers print them. In a case, {@code ¶} ends a row and {@code →} is a tab. */
class CatalogueTest extends WithTableFile {
  private Result run(String rows, String formula) throws IOException {
    return run("t.csv", rows.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8), formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          No,d,C¶,mm,kN¶608,8,3.5¶6000,10,4.75                            | sum(t.C)           | 8250  | N
          No,d,C¶Units,[mm],(kN)¶A,8,3.5                                  | sum(t.d)           | 8     | mm
          No,d,z¶-,mm,-¶A,8,17¶B,9,19                                     | sum(t.z)           | 36    |
          No,d,z¶Units,mm,pcs¶608,8,7                                     | sum(t.d) * sum(t.z)| 56    | mm
          s,F¶m,N¶2,3                                                     | sum(t.s)           | 2     | m
          No,Size (mm),,Load (kN),¶,d,D,C,C0¶608,8,22,3.5,1.4             | sum(t.D)           | 22    | mm
          No,Size (mm),,Load (kN),¶,d,D,C,C0¶608,8,22,3.5,1.4             | sum(t.No)          | 608   |
          Size,,Load,,Mass¶d,D,C,C0,¶mm,,kN,,kg¶8,22,3.5,1.4,0.012        | sum(t.C0)          | 1400  | N
          Size,,Load,,Mass¶d,D,C,C0,¶mm,,kN,,kg¶8,22,3.5,1.4,0.012        | sum(t.Mass)        | 12    | g
          Size,,Speed,¶,,rated,limit¶d,D,,¶mm,,r/min,¶8,22,75,48          | sum(t.limit)       | 48    | rpm
          No,da (mm),,Da (mm)¶,min,max,max¶608,10,11,20                   | sum(t.da_max)      | 11    | mm
          Maker,Acme¶size,z¶A,12¶B,14                                     | sum(t.z)           | 26    |
          Sizes in mm, loads in kN, at rest¶No,d,C¶A,8,3¶B,9,4            | sum(t.C)           | 7     |
          Maker,Acme¶L,B¶2,3                                              | sum(t.B)           | 3     |
          Part No.,Limit (r/min)¶608,36000                                | sum(t.Limit)       | 36000 | rpm
          No,Limiting speed¶,min⁻¹¶608,36000                              | sum(t.Limiting_speed) | 36000 | rpm
          Part No.,C/P¶608,4                                              | sum(t.Part_No)     | 608   |
          No,Mass (kg) (approx.)¶A,2                                      | sum(t.Mass)        | 2     | kg
          No,Mass (approx.) [kg]¶A,2                                      | sum(t.Mass)        | 2     | kg
          No,Mass (approx.)¶A,2                                           | sum(t.Mass)        | 2     |
          No,"Rm (MPa, min.)"¶A,400                                       | sum(t.Rm)          | 400   | MPa
          No,"Bore, mm"¶A,8                                               | sum(t.Bore)        | 8     | mm
          No,Elongation % (min)¶A,20                                      | sum(t.Elongation)  | 0.2   |
          No,Iy (cm4),fy (N/mm2)¶A,80,235                                 | sum(t.Iy)          | 8e5   | mm^4
          No,A (sq in)¶A,2                                                | sum(t.A)           | 2     | in^2
          No,k (W/(m*K))¶A,50                                             | sum(t.k)           | 50    | W/(m*K)
          d [mm],d [in]¶25.4,1                                            | sum(t.d_in)        | 25.4  | mm
          No,HB (min),HB (max)¶A,170,210                                  | sum(t.HB_min)      | 170   |
          No,time (min),F (max) [N]¶A,2,1                                 | sum(t.time)        | 120   | s
          No,t (min)¶A,2                                                  | sum(t.t)           | 120   | s
          No,Hours (h),Normal force (N)¶A,2,3                             | sum(t.Normal_force)| 3     | N
          No,0.2% proof [MPa]¶A,205                                       | sum(t.column_0_2_proof) | 205 | MPa
          No,Material (grade)¶1,S235                                      | count(t.Material)  | 1     |
          No,z¶6204,1¶6205,2¶6205-2Z,3                                    | (lookup t where .No = "6205").z | 2 |
          class,use¶A2,damp¶8.8,dry¶A4,*sea water¶,¶brass cap,            | count(t)           | 4     |
          Units,table¶mm,in,ft¶25.4,1,0                                   | sum(t.mm)          | 25.4  |
          No,d [mm]¶A,5¶*Special,-                                        | count(t)           | 2     |
          d [in]¶3/8¶1 1/4¶1-1/2¶2¾¶½                                     | sum(t.d)           | 6.375 | in
          No,e [%]¶A,12%¶B,3 %                                            | sum(t.e)           | 0.15  |
          No,d [mm]¶A,n/a¶B,5¶C,N.A.¶D,--¶E,…¶F,8                         | 6 mm say up t.d    | 8     | mm
          No,d [mm],¶A,5,stocked¶B,6,                                     | sum(t.d)           | 11    | mm
          No,d [mm]¶A,5,stocked¶B,6                                       | sum(t.d)           | 11    | mm
          ,No,d [mm]¶0,A,5¶1,B,6                                          | sum(t.d)           | 11    | mm
          d [mm],F [lb],Price,x,x,n [rpm]¶5,1,7,1,2,1.440¶6,2,ask,1,2,960 | sum(t.d)           | 11    | mm
          d [mm];F [N];e (min)¶5;1,500;3                                  | sum(t.d)           | 5     | mm
          No,d [mm]¶A,5¶B,6¶Note: brass cage,                             | count(t)           | 2     |
          No,d [mm]¶A,5¶B,6¶1) Sealed, both sides¶*Not stocked            | count(t)           | 2     |
          No,d [mm]¶A,5¶B,6¶,¶Subject to change,¶Acme,                    | count(t)           | 2     |
          No,d [mm]¶A,5¶B,6¶Subject to change                             | count(t)           | 2     |
          d [mm],C [N]¶Light series,¶5,1¶Heavy series,¶6,2                | count(t)           | 2     |
          No,d¶,mm¶A,5¶No,d¶,mm¶B,6                                       | count(t)           | 2     |
          No,d [mm]¶A,5¶*B,6¶#10,7¶M12 fine,¶C,                           | count(t)           | 5     |
          d [mm],dc [mm]¶10,8.160¶12,9.853                                | sum(t.dc)          | 18.013| mm
          d [mm],dc [mm]¶10,1.125¶12,2                                    | sum(t.dc)          | 3.125 | mm
          d [mm],dc [mm]¶10,100¶12,112.125                                | sum(t.dc)          | 212.125 | mm
          p [mm]→dc [mm]¶1.5→8.160¶1.75→9.853                             | sum(t.dc)          | 18.013| mm
          d [mm]→dc [mm]¶10→8.160¶12→9.8530                               | sum(t.dc)          | 18.013| mm
          No→Dia (in)¶A→1.125¶B→1.250                                     | sum(t.Dia)         | 2.375 | in
          No,m [kg]¶A,1.250¶B,12.500¶C,120¶D,250                          | sum(t.m)           | 383.75 | kg
          No,n [rpm]¶A,0.5¶B,1.125                                        | sum(t.n)           | 1.625 | rpm
          No,S (10^7 cycles) [MPa]¶A,200                                  | sum(t.S)           | 200   | MPa
          No,S at 10^6 [MPa]¶A,200                                        | sum(t.S_at_10_6)   | 200   | MPa
          x10 [mm],P 1000 [kW],L10 [h]¶1,2,3                              | sum(t.x10) * sum(t.P_1000)/(1 kW) * sum(t.L10)/(1 h) | 6     | mm
          No,M10 x 100 [kg]¶A,2                                           | sum(t.M10_x_100)   | 2     | kg
          No,d [mm],I (x10^4) [mm^4]¶A,5,869                              | sum(t.d)           | 5     | mm
          No,d,I¶,mm,10^4 mm^4¶A,5,869                                    | sum(t.d)           | 5     | mm
          No,k¶,W/(m*K)¶A,50                                              | sum(t.k)           | 50    | W/(m*K)
          Typ;P;Lärm¶;kW;dB(A)¶A;4;58                                     | sum(t.P)           | 4     | kW
          Typ;P;I;Lärm¶;kW;A;dB(A)¶A;4;8;58                               | sum(t.P)           | 4     | kW
          No;d [in]¶A;1/4"¶B;1-1/2"¶C;2″                                  | sum(t.d)           | 3.75  | in
          No,Load,,Size,,¶,C,C0,d,D,B¶,kN,,mm,,¶A,3,1,8,22,7              | sum(t.B)           | 7     | mm
          No,Size,,Load,,¶,d,D,C,C0,Cu¶,mm,,kN,,¶A,8,22,3,2,1             | sum(t.Cu)          | 1     | kN
          No,d [mm]¶Light,5¶Special,¶Heavy,6                              | count(t)           | 3     |
          No,m [kg]¶A,0.125¶B,1.440¶C,960                                 | sum(t.m)           | 961.565 | kg
          """)
  void isReadWithNoWarning(String rows, String formula, double value, String unit)
      throws IOException {
    assertThat(quietly(run(rows, formula), unit)).isCloseTo(value, within(value * 1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d [mm]→C [N]¶25→14.000¶30→19.500     | sum(t.C)         | doubtful-number | 2 | 33.5
          class;F [N]¶8.8;37.100               | sum(t.F)         | doubtful-number | 2 | 37.1
          P [kW],F [N]¶5.5,960¶7.5,1.440       | sum(t.F)         | doubtful-number | 3 | 961.44
          P [kW];F [N]¶5,5;960¶7,5;1,440       | sum(t.F)         | doubtful-number | 3 | 961.44
          a,F [N]¶1.250.000,2.500              | sum(t.F)         | doubtful-number | 2 | 2.5
          F [N]¶960¶1.440                      | sum(t)           | doubtful-number | 3 | 961.44
          No,P [W]¶A,3/4                       | sum(t.P)         | doubtful-number | 2 | 0.75
          No,n [rpm]¶A,1.460¶B,2.950           | sum(t.n)/(1 rpm) | doubtful-number | 2 | 4.41
          d [in];F [N]¶0.5;1.460               | sum(t.F)         | doubtful-number | 2 | 1.46
          No,F [N]¶A,1.200¶B,2.500¶C,800       | sum(t.F)         | doubtful-number | 2 | 803.7
          No,F [N]¶A,345 1)¶B,22*¶C,3¹⁾        | sum(t.F)         | doubtful-number | 2 | 370
          No;F [N]¶A;7,5†                      | sum(t.F)         | doubtful-number | 2 | 7.5
          No,Load x1000 (N)¶A,12               | sum(t.Load_x1000) | doubtful-unit   | 1 | 12
          No,Size,,Load,,¶,d,D,C,C0,f0¶,mm,,kN,,¶A,8,22,3,2,13 | sum(t.f0)        | doubtful-unit   | 2 | 13000
          No,C [N]¶A,1¶No,¶R8,2                | count(t)         | doubtful-row    | 3 | 3
          Typ;P [W]¶A;4¶4-polig;¶B;7           | (lookup t where .P > 5 W).P | doubtful-row    | 3 | 7
          No,elong (min)¶A,2                   | sum(t.elong)     | doubtful-unit   | 1 | 120
          No,Wall thickness (t)¶A,2            | sum(t.Wall_thickness) | doubtful-unit | 1 | 2000
          No,Module (m)¶A,2                    | sum(t.Module)    | doubtful-unit   | 1 | 2
          No,Hole(s)¶A,2                       | sum(t.Hole)      | doubtful-unit   | 1 | 2
          No,d [mm]¶A,5¶Subject to change,     | count(t)         | doubtful-row    | 3 | 2
          """)
  void aDoubtIsWarnedOfAndTheSheetStillRuns(
      String rows, String formula, String code, int line, double si) throws IOException {
    Result result = run(rows, formula);

    assertThat(codes(result)).containsExactly(code);
    assertThat(result.diagnostics().get(0).line()).isEqualTo(line);
    assertThat(result.value("x").si()).isCloseTo(si, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          No,C [N]¶A,5¶B,on request  | sum(t.C)                  | bad-table       | 3:3
          No,C [N]¶A,5¶B,ask         | sum(column(t, "C"))       | bad-table       | 3:3
          No,C [N]¶A,20/25           | sum(t.C)                  | bad-table       | 2:3
          No,C [in]¶A,11/4           | sum(t.C)                  | bad-table       | 2:3
          No,C [N]¶A,14¹             | sum(t.C)                  | bad-table       | 2:3
          No,C [N]¶A,3451)           | sum(t.C)                  | bad-table       | 2:3
          No,C [N]¶A,25 (1)          | sum(t.C)                  | bad-table       | 2:3
          No;C [mm]¶A;1/4"           | sum(t.C)                  | bad-table       | 2:3
          No,C¶,kN¶A,1¶No,C¶,lbf¶B,2 | sum(t.C)                  | bad-table       | 5:2
          No;C [N]¶A;1,500           | sum(t.C)                  | comma-in-number | 2:3
          No,C (kgs)¶A,5             | sum(t.C)                  | unknown-unit    | 1:7
          No,d,C¶,mm,lb¶A,1,5        | sum(t.C)                  | ambiguous-unit  | 2:5
          No,C (min-1)¶A,5           | sum(t.C)                  | ambiguous-unit  | 1:7
          C,C¶1,2                    | sum(t.C)                  | duplicate-name  | 1:3
          C [N]¶5¶1O                 | 3 N say up t              | bad-table       | 3:1
          M8,1.25¶M10,1.5            | count(t)                  | bad-table       | 1:4
          d [mm],No¶1,A¶1,5,B        | count(t)                  | bad-table       | 3:1
          d [mm],C [N],¶1,9,¶1,5,9,  | count(t)                  | bad-table       | 3:1
          """)
  void aFaultIsReportedAtItsPlaceInTheFile(String rows, String formula, String code, String place)
      throws IOException {
    Result result = run(rows, formula);

    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(codes(result)).containsExactly(code);
    assertThat(result.diagnostics().get(0).text(false)).contains("t.csv:" + place + ":");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          No,I (x10^4) (mm^4)¶A,8 | * 1e4
          No,I (×10⁻³) [kg*m^2]¶A,8 | * 1e-3
          No,I (10-3 kgm2)¶A,8 | * 1e-3
          No,I (thousands) [N]¶A,8 | * 1e3
          No,I (in millions)¶A,8 | * 1e6
          No,I (x0.01) [mm]¶A,8 | * 1e-2
          No,I [mm4 x10^(4)]¶A,8 | * 1e4
          No,I¶,mm^4¶,x10^4¶A,8 | * 1e4
          No,I¶,10³¶,mm^4¶A,8 | * 1e3
          No,I¶,10^6 mm^4¶A,8 | * 1e6
          No,Loads x1000 (N),¶,H,I¶A,7,8 | * 1e3
          No,I [kN]¶A,1¶Size,I [lbf]¶B,2 | a table of its own
          No,I [MPa]¶A,360-510 | I_min
          No,I [A]¶A,8        | read plain numbers
          No,I [N]¶A,ask      | in the unit of the header; leave
          """)
  void aRefusalSaysWhatToDo(String rows, String advice) throws IOException {
    Result result = run(rows, "sum(t.I)");

    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.diagnostics()).hasSize(1);
    assertThat(result.diagnostics().get(0).text(false)).contains(advice);
  }

  @Test
  void theAdviceForAnEmptyCellInALookupWorks() throws IOException {
    String rows = "Bearings¶No,d [mm]¶A,20¶B,¶C,25";

    assertThat(run(rows, "lookup t where .d > 20 mm").diagnostics().get(0).text(false))
        .contains("t.csv, line 4", "`.No != \"B\" and`");
    assertThat(quietly(run(rows, "(lookup t where .No != \"B\" and .d > 20 mm).d"), "mm"))
        .isEqualTo(25);
  }

  @Test
  void aColumnThatCannotBeReadIsPrintedAsTyped() throws IOException {
    Result result = run("d [mm],F [lb]¶5,1200¶6,ask", "lookup t where .d = 5 mm");

    assertThat(Report.of(result).text(Format.TEXT)).contains("1200 lb");
  }

  @Test
  void aColumnPickedByAComputedNameIsRefusedOnlyWhenItIsPicked() throws IOException {
    String rows = "k,a [N],b [N]¶a,1,2¶b,3,ask";

    assertThat(quietly(run(rows, "sum(column(t, item(t.k, 1)))"), "N")).isEqualTo(4);
    assertThat(codes(run(rows, "sum(column(t, item(t.k, 2)))"))).containsExactly("bad-table");
  }

  @Test
  void aRowThatIsItselfTheResultIsReadWhole() throws IOException {
    String rows = "d [mm],n [rpm]¶5,1.440¶6,960";

    assertThat(codes(run(rows, "lookup t where .d = 5 mm"))).containsExactly("doubtful-number");
    assertThat(quietly(run(rows, "(lookup t where .d > 5 mm).d"), "mm")).isEqualTo(6);
  }

  @Test
  void sizesWithNoUnitStayText() throws IOException {
    Result result = run("size,z¶1/4,20¶3/8,16", "(lookup t where .size = \"3/8\").z");

    assertThat(quietly(result, null)).isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource({
    "EUC-KR,강",
    "EUC-KR,주철",
    "Shift_JIS,ボルト",
    "Shift_JIS,鋳鉄",
    "EUC-JP,軸受",
    "GBK,轴承",
    "Big5,軸承",
    "windows-1251,Ст3",
    "windows-1250,łożysko"
  })
  void anotherCodePageIsNoticed(String encoding, String word) throws IOException {
    Charset charset = Charset.forName(encoding);
    Result table = run("t.csv", ("name,z\n" + word + ",1\n").getBytes(charset), "sum(t.z)");
    Result sheet = Worksheet.ofBytes("s.mdw", ("x = 1 \"" + word + "\"").getBytes(charset)).run();

    assertThat(List.of(codes(table), codes(sheet)))
        .allMatch(
            codes ->
                codes.equals(List.of("doubtful-encoding")) || codes.equals(List.of("not-text")));
  }

  @ParameterizedTest
  @CsvSource({
    "Größe",
    "tração",
    "créée",
    "Ø½",
    "±½°",
    "5 m³/h",
    "“Écrou”",
    "µm ± 2 °C",
    "hääyö",
    "Nyloc®"
  })
  void westernTextIsNot(String word) throws IOException {
    byte[] table = ("name,z\nA " + word + ",1\n").getBytes("windows-1252");

    assertThat(quietly(run("t.csv", table, "sum(t.z)"), null)).isEqualTo(1);
  }
}
