<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
<context>
    <name>Form</name>
    <message>
        <location filename="form.ui" line="14"/>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>verb</comment>
        <translation>Открыть</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>adjective</comment>
        <translation type="unfinished">Открыт</translation>
    </message>
    <message>
        <source>Two
lines<byte value="x9"/>here</source>
        <translation variants="yes">
            <lengthvariant>Две
строки</lengthvariant>
            <lengthvariant>Две</lengthvariant>
        </translation>
    </message>
    <message>
        <source>Gone</source>
        <translation type="vanished">Нет</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln файл</numerusform>
            <numerusform>%Ln файла</numerusform>
            <numerusform>%Ln файлов</numerusform>
        </translation>
    </message>
</context>
</TS>
