@echo off
rem Runs gldpc. JAVA_HOME picks the JDK, and JAVA_OPTS adds options, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:PerMethodTrapLimit=100000 %JAVA_OPTS% -jar "%~dp0..\lib\gldpc.jar" %*
exit /b %ERRORLEVEL%
