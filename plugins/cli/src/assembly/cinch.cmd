@echo off
rem Runs Cinch's command line. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
set "COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i "^CINCH_JAVA_OPTS=.*+Use.*GC ^JDK_JAVA_OPTIONS=.*+Use.*GC ^JAVA_TOOL_OPTIONS=.*+Use.*GC" >nul && set "COLLECTOR="
"%JAVA%" "@%~dp0..\lib\jvm.options" %COLLECTOR% %CINCH_JAVA_OPTS% -jar "%~dp0..\lib\cinch.jar" %*
exit /b %ERRORLEVEL%
