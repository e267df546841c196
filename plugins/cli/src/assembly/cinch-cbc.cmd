@echo off
rem Stands in for CBC, as PuLP calls it.
"%~dp0cinch.cmd" cbc %*
