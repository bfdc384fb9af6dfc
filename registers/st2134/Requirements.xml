<?xml version="1.0" encoding="UTF-8"?>
<?mxf-precedence first?>
<RequirementsTable xmlns="urn:mxf-toolkit:requirements:1">
  <Property class="TLCDynamicItem" symbol="ItemDuration" requirement="optional" default="0000000000000001"/>
  <Property class="TLCBasicTimecode" symbol="BasicTimecodeTrackNumber" requirement="optional" default="00000000"/>
  <Property class="TLCBasicTimecode" symbol="BasicTimecodeDisplayFormat" requirement="optional" default="5354323538"/>
  <Property class="TLCTimeScale" symbol="TimeScaleTag" requirement="optional" default="556e6b6e6f776e"/>
  <Property class="TLCTimeScale" symbol="TimeScaleOffset" requirement="optional" default="0000000000000000"/>
  <Property class="TLCTimeScale" symbol="TimeScaleUpstream" requirement="optional" default="544149"/>
  <Property class="TLCTimeScale" symbol="TimeScaleLeapSeconds" requirement="optional" default="00"/>
  <Property class="TLCTimeZone" symbol="TimeZoneTag" requirement="optional" default="556e6b6e6f776e"/>
  <Property class="TLCTimeZone" symbol="TimeZoneOffset" requirement="optional" default="00000000"/>
  <Property class="TLCTimeZone" symbol="TimeZoneUpstream" requirement="optional" default="555443"/>
  <Property class="TLCCalendar" symbol="CalendarTag" requirement="optional" default="556e6b6e6f776e"/>
  <Property class="TLCCalendar" symbol="CalendarOffset" requirement="optional" default="00000000"/>
  <Property class="TLCCalendar" symbol="CalendarUpstream" requirement="optional" default="477265676f7269616e"/>
</RequirementsTable>
