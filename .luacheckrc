std = "luajit"
max_line_length = 120

local game = {
	"AddCSLuaFile", "Angle", "Color", "CreateConVar", "CurTime", "DamageInfo", "Entity", "ErrorNoHalt", "FindMetaTable",
	"GetConVar", "IsColor", "IsValid", "LocalPlayer", "LocalToWorld", "NULL", "RealTime", "RunConsoleCommand", "SERVER",
	"ScrH", "ScrW", "SysTime", "Vector", "WorldToLocal",
	"COLLISION_GROUP_DEBRIS", "COLLISION_GROUP_PLAYER",
	"FCVAR_ARCHIVE", "FCVAR_NONE", "FL_DUCKING", "GLOBAL_DEAD", "GLOBAL_OFF", "GLOBAL_ON",
	"HUD_PRINTCENTER",
	"HUD_PRINTCONSOLE", "MASK_PLAYERSOLID", "MASK_PLAYERSOLID_BRUSHONLY", "MOVETYPE_NOCLIP", "MOVETYPE_VPHYSICS",
	"SOLID_NONE", "TEXT_ALIGN_CENTER", "TEXT_ALIGN_TOP",
	"concommand", "constraint", "cvars", "draw", "duplicator", "engine", "ents", "file", "game", "halo", "hook", "include",
	"isangle", "isentity", "isvector", "language", "net", "player", "render", "scripted_ents", "spawnmenu", "timer",
	"undo", "util", "vgui",
	"COLLISION_GROUP_NONE", "COLLISION_GROUP_WEAPON", "EFL_KEEP_ON_RECREATE_ENTITIES", "FL_NOTARGET", "FrameTime",
	"IN_ATTACK", "IN_ATTACK2", "IN_RELOAD", "IN_USE", "LEFT", "MOVETYPE_FLY", "MOVETYPE_FLYGRAVITY", "MOVETYPE_NONE",
	"MOVETYPE_WALK", "SIMPLE_USE", "SOLID_BBOX", "TOP", "list", "team", "weapons",
	"CHAN_ITEM", "CHAN_WEAPON", "ClientsideModel", "ConVarExists", "DMG_CLUB", "DynamicLight", "EF_BONEMERGE",
	"IsFriendEntityName", "MASK_SHOT", "MASK_SHOT_HULL", "MASK_SOLID_BRUSHONLY", "MAT_FLESH", "PLAYER_ATTACK1",
	"PLAYER_RELOAD", "SCREENFADE", "SOUND_COMBAT", "cam", "SuppressHostEvents", "sound",
	"FILL", "Material", "RIGHT", "TEXT_ALIGN_LEFT", "surface",
}
stds.garrysmod = { read_globals = game }

-- Generated code is held to one rule: it touches no global but the game's and its own.
files["lua-out"] = { std = "+garrysmod", only = { "0", "1" } }
files["examples"] = { std = "+garrysmod", read_globals = { "maplogic", "sim" } }
files["test/api/*_test.lua"] = { std = "+garrysmod", read_globals = { "maplogic", "sim", "lu", "console", "spawn" } }
