<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Spotless owns the layout; these rules cover what a formatter cannot see. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <!-- Every public member needs Javadoc only in the main classes of docs/library.md. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="libraryJavadoc"/>
    <property name="files" value="(?x) ^(?!.*\bmain\Wjava\Winkspline\W(
        ink\W(Document|Page|Stroke|Samples|Skeleton|Style|FitSettings)
        | geometry\W(SplineCurve|BetaSurface|SmoothingSpline)
        | fit\W(DocumentFitter|StrokeFitter|FlegalSelector)
        | solid\W(Solids|StrokeModeller|BasicStroke|Mesh)
        | format\W(InkFiles|knots\WKnotsCodec))\.java$)"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="OneStatementPerLine"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="ModifierOrder"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="ConstantName"/>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <module name="MissingJavadocType"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="id" value="libraryJavadoc"/>
    </module>
    <module name="JavadocVariable">
      <property name="id" value="libraryJavadoc"/>
      <property name="accessModifiers" value="public"/>
    </module>
  </module>
</module>
