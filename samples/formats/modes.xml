<?xml version="1.0" encoding="UTF-8"?>
<sdf3 type="fsmsadf" version="1.0">
  <applicationGraph name="receiver">
    <fsmsadf>
      <scenariograph name="chain">
        <actor name="tune"><port name="in" type="in" rate="1"/><port name="out" type="out" rate="1"/></actor>
        <actor name="decode"><port name="in" type="in" rate="1"/><port name="out" type="out" rate="1"/></actor>
        <channel name="symbols" srcActor="tune" srcPort="out" dstActor="decode" dstPort="in"/>
        <channel name="lock" srcActor="decode" srcPort="out" dstActor="tune" dstPort="in" initialTokens="1"/>
      </scenariograph>
    </fsmsadf>
    <fsmsadfProperties>
      <defaultProperties>
        <actorProperties actor="tune"><processor type="p" default="true"><executionTime time="2"/></processor></actorProperties>
        <actorProperties actor="decode"><processor type="p" default="true"><executionTime time="5"/></processor></actorProperties>
      </defaultProperties>
      <scenarios>
        <scenario name="clear" graph="chain"/>
        <scenario name="noisy" graph="chain">
          <actorProperties actor="decode"><processor type="p" default="true"><executionTime time="9"/></processor></actorProperties>
        </scenario>
      </scenarios>
    </fsmsadfProperties>
    <fsm initialstate="good">
      <state name="good" scenario="clear"><transition destination="good"/><transition destination="bad"/></state>
      <state name="bad" scenario="noisy"><transition destination="good"/></state>
    </fsm>
  </applicationGraph>
</sdf3>
