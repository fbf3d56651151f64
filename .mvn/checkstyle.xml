<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Spotless owns the layout of the text. These rules are about what a formatter cannot mend. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>
  <module name="FileLength"><property name="max" value="450"/></module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="OneStatementPerLine"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="FallThrough"/>
    <module name="OneTopLevelClass"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="MethodLength"><property name="max" value="80"/></module>
    <module name="NestedIfDepth"><property name="max" value="2"/></module>
    <!-- The same input must give the same bytes on every processor. -->
    <module name="RegexpSinglelineJava">
      <property name="format" value="(?&lt;!Strict)Math\.(a?sin|a?cos|a?tan|atan2|exp|log|log10|pow|cbrt|hypot)\("/>
      <property name="message" value="Use StrictMath: Math may differ in the last bit between machines."/>
    </module>
    <!-- A tolerance has a name that says what it means. -->
    <module name="MatchXpath">
      <property name="id" value="tolerances"/>
      <property name="query" value="//(NUM_FLOAT|NUM_DOUBLE)[matches(@text, '[eE]-|^0\.0000')][not(
          ancestor::ENUM_CONSTANT_DEF
          or ancestor::VARIABLE_DEF[MODIFIERS[LITERAL_STATIC and FINAL] or parent::OBJBLOCK/parent::INTERFACE_DEF])]"/>
      <message key="matchxpath.match" value="Use a tolerance of Precision, or declare a constant that says what this number is."/>
    </module>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="tolerances"/>
    <property name="files" value="src[\\/](test|benchmark)[\\/]"/>
  </module>
</module>
