// The toolgun runs this file by itself, so it cannot import. The addon's loader has run by then.

(_G as unknown as StoolGlobals).maplogic._tools.filter((_G as unknown as StoolGlobals).TOOL);
